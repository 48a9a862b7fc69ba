package dev.hopcheck.processor.prover.replay;

/** The JVM has done what the symbolic reading rules out. Nothing else makes replay refuse. */
final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1;

  Mismatch(String what) {
    super(what, null, false, false);
  }
}
