package dev.hopcheck.internal.guard;

import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Constants;
import dev.hopcheck.internal.value.Identities;
import org.jspecify.annotations.Nullable;

/** Checks that only a running program can make. */
public final class Guards {
  private Guards() {}

  /** Called on every backward jump. */
  public static void loop() {
    Run run = Run.current();
    if (run != null) {
      run.loop();
    }
  }

  /**
   * Called before {@code ==} on references. States are compared by the contents of their values, so
   * no answer may depend on whether two equal values are one object.
   */
  public static void compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null || a.getClass() != b.getClass() || Run.current() == null) {
      return;
    }
    if (Identities.isUntracked(a) && Identities.mayCoincide(a, b)) {
      throw Run.refuse(
          Tag.FORBIDDEN,
          "== asks whether two equal "
              + a.getClass().getSimpleName()
              + " values are one object, which is up to the JVM; use equals");
    }
  }

  /** Called as a static initialiser begins. */
  public static void beginInitialiser() {
    Run run = Run.current();
    if (run != null) {
      run.suspendCoins("a static initialiser");
    }
  }

  /** Called as a static initialiser returns. */
  public static void endInitialiser(Class<?> type) {
    Constants.of(type.getClassLoader()).add(type);
    Run run = Run.current();
    if (run != null) {
      run.resumeCoins();
    }
  }
}
