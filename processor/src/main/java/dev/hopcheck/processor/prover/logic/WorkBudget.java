package dev.hopcheck.processor.prover.logic;

import dev.hopcheck.internal.run.CallMonitor;
import dev.hopcheck.internal.run.Limit;

/**
 * All the work that the prover may do on one proof. A step is one of the solver's own, or about as
 * much: a term that is handed to it, a question, or some instructions of bytecode.
 */
public final class WorkBudget {
  /** How many times the limit may be given back in all. */
  private static final int MOST_RETURNS = 4;

  private final CallMonitor monitor = CallMonitor.current();
  private final long limit;
  private long spent;
  private long givenBack;

  WorkBudget(long limit) {
    this.limit = limit;
  }

  /** Stops the prover once the limit is passed, and at every call after that. */
  public void spend(long steps) {
    spent += steps;
    if (isSpent()) {
      throw exhausted();
    }
  }

  /**
   * Gives back the work that has led to a proof, so that a long proof is not taken for one astray.
   */
  public void giveBack(long steps) {
    long returned = Math.min(steps, MOST_RETURNS * Math.min(limit, Integer.MAX_VALUE) - givenBack);
    givenBack += returned;
    spent -= returned;
  }

  public long spent() {
    return spent;
  }

  /** Gives the kernel a budget of its own, whatever the search has spent. */
  public void renew() {
    spent = 0;
  }

  public boolean isSpent() {
    return spent > limit || monitor.isCancelled();
  }

  public Stop exhausted() {
    return new Stop(Limit.PROVER_WORK.reached(limit).text());
  }
}
