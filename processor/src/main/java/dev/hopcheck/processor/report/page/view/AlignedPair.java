package dev.hopcheck.processor.report.page.view;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Two items that face each other. One of them may be missing. */
record AlignedPair<T>(@Nullable T left, @Nullable T right, boolean same) {
  /**
   * Puts items with equal keys opposite each other. Those between them are aligned by the next,
   * coarser key, and at last paired off in order.
   */
  static <T> List<AlignedPair<T>> of(List<T> left, List<T> right, List<Function<T, String>> keys) {
    Function<T, String> key = keys.get(0);
    List<AlignedPair<T>> rows = new ArrayList<>();
    int l = 0;
    int r = 0;
    for (AbstractDelta<String> delta :
        DiffUtils.diff(left.stream().map(key).toList(), right.stream().map(key).toList())
            .getDeltas()) {
      while (l < delta.getSource().getPosition()) {
        rows.add(new AlignedPair<>(left.get(l++), right.get(r++), true));
      }
      int leftEnd = l + delta.getSource().size();
      int rightEnd = r + delta.getTarget().size();
      if (keys.size() > 1 && l < leftEnd && r < rightEnd) {
        of(left.subList(l, leftEnd), right.subList(r, rightEnd), keys.subList(1, keys.size()))
            .forEach(row -> rows.add(new AlignedPair<>(row.left, row.right, false)));
        l = leftEnd;
        r = rightEnd;
      }
      while (l < leftEnd || r < rightEnd) {
        rows.add(
            new AlignedPair<>(
                l < leftEnd ? left.get(l++) : null, r < rightEnd ? right.get(r++) : null, false));
      }
    }
    while (l < left.size()) {
      rows.add(new AlignedPair<>(left.get(l++), right.get(r++), true));
    }
    return rows;
  }
}
