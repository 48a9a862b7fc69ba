package dev.hopcheck.processor.prover.symbolic.value;

import dev.hopcheck.processor.prover.logic.Stop;

/**
 * Marks a stop at something that a loop may do if it is read by its turns, and not by a summary.
 */
public enum LoopEffect implements Stop.Context {
  FOUND;

  public static Stop stop(String reason) {
    return new Stop(reason).in(FOUND);
  }

  public static boolean caused(Stop stop) {
    return stop.context() instanceof LoopEffect;
  }
}
