package dev.hopcheck.internal.guard;

import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Identities;
import org.jspecify.annotations.Nullable;

/**
 * States are compared by the contents of their values, so no answer may depend on whether two equal
 * values are one object.
 */
final class Equalities {
  /** An {@code equals} that is being run with a set outcome for its {@code this == other}. */
  private record Trial(Object self, boolean same) {}

  private static final ThreadLocal<@Nullable Trial> TRIAL = new ThreadLocal<>();

  private Equalities() {}

  static void requireTracked(Object a, Object b) {
    if (mayCoincide(a, b)) {
      throw refusal(a);
    }
  }

  /**
   * Returns what to compare {@code self} with. The shortcut is harmless where {@code equals} gives
   * one result whichever way it goes.
   */
  static @Nullable Object shortcut(Object self, Object other) {
    Trial trial = TRIAL.get();
    if (trial != null && trial.self() == self) {
      return trial.same() ? self : null;
    }
    if (mayCoincide(self, other) && equal(self, other, true) != equal(self, other, false)) {
      throw refusal(self);
    }
    return other;
  }

  private static boolean equal(Object self, Object other, boolean same) {
    Trial outer = TRIAL.get();
    TRIAL.set(new Trial(self, same));
    try {
      return self.equals(other);
    } finally {
      TRIAL.set(outer);
    }
  }

  private static boolean mayCoincide(Object a, Object b) {
    return a.getClass() == b.getClass()
        && Run.current() != null
        && Identities.isUntracked(a)
        && Identities.mayCoincide(a, b);
  }

  private static Error refusal(Object value) {
    return Run.refuse(
        Tag.FORBIDDEN,
        "== asks whether two equal "
            + (value.getClass().isHidden() ? "lambda" : value.getClass().getSimpleName())
            + " values are one object, which is up to the JVM; use equals");
  }
}
