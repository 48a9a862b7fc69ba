package dev.hopcheck.runtime;

/** Stands for a user's class in the runtime's package, which the processor's own loader can see. */
public final class MisplacedClock {
  private MisplacedClock() {}

  public static long now() {
    return System.nanoTime();
  }
}
