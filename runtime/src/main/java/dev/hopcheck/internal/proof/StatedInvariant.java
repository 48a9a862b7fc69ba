package dev.hopcheck.internal.proof;

import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** An author's predicate on the state records of two games, and the line that states it. */
public record StatedInvariant(BiPredicate<Object, Object> predicate, Site site) {
  private static final ThreadLocal<Boolean> EVALUATING = ThreadLocal.withInitial(() -> false);

  /** Returns whether it holds of two state records. */
  public boolean holds(Object left, Object right) {
    EVALUATING.set(true);
    try {
      return predicate.test(left, right);
    } finally {
      EVALUATING.remove();
    }
  }

  /** No guard sees this iteration, so a game could learn the order of a hash table from it. */
  public static <T> boolean forAll(Iterable<T> values, Predicate<? super T> test) {
    if (Run.current() != null && !EVALUATING.get()) {
      throw Run.refuse(Tag.FORBIDDEN, "Hint.forAll may be called only inside an invariant");
    }
    for (T value : values) {
      if (!test.test(value)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return "the invariant" + (site.line() < 0 ? "" : " of line " + site.line());
  }
}
