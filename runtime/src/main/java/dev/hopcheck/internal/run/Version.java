package dev.hopcheck.internal.run;

/** The version of this jar, where the compiler can read it without running anything. */
public final class Version {
  public static final String NUMBER = "0.2.0";

  private Version() {}

  /** Returns the number of the jar that is loaded. Callers have their own copy of the constant. */
  public static String loaded() {
    return NUMBER;
  }
}
