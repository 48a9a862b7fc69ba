package dev.hopcheck.processor.report.page;

import dev.hopcheck.processor.report.page.view.AnswerProbability;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The layout of two distributions, as a pair of bars for each list of answers. */
record BarChart(int height, List<BarPair> pairs) {
  private static final int START = 52;
  private static final int LONGEST = 220;
  private static final int ROW = 42;
  private static final int LONGEST_FRACTION = 11;

  record BarPair(String name, int y, List<Bar> bars) {}

  record Bar(String side, int y, int width, int textX, int textY, String text) {}

  static BarChart of(List<AnswerProbability> columns) {
    double most =
        columns.stream()
            .flatMap(one -> Stream.of(one.left(), one.right()))
            .mapToDouble(one -> value(one).doubleValue())
            .max()
            .orElse(1);
    List<BarPair> pairs = new ArrayList<>();
    for (AnswerProbability column : columns) {
      int top = 4 + ROW * pairs.size();
      pairs.add(
          new BarPair(
              column.name(),
              top + 22,
              List.of(
                  bar("left", top, column.left(), most),
                  bar("right", top + 18, column.right(), most))));
    }
    return new BarChart(ROW * pairs.size(), pairs);
  }

  /** Only a probability of exactly 0 has no bar. */
  private static Bar bar(String side, int y, String fraction, double most) {
    BigDecimal value = value(fraction);
    int width = Math.max(value.signum(), (int) Math.round(LONGEST * value.doubleValue() / most));
    return new Bar(
        side,
        y,
        width,
        START + width + 6,
        y + 12,
        fraction.length() > LONGEST_FRACTION ? "≈ " + value : fraction);
  }

  private static BigDecimal value(String fraction) {
    String[] parts = fraction.split("/", 2);
    return new BigDecimal(parts[0])
        .divide(parts.length == 1 ? BigDecimal.ONE : new BigDecimal(parts[1]), new MathContext(4));
  }
}
