package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.FunctionCoupling;
import dev.hopcheck.processor.prover.kernel.Rewrites;

/**
 * Which rules one attempt uses.
 *
 * @param opening which of the couplings of the constructors' draws is taken
 */
record RuleChoice(boolean delays, Rewrites.Tables tables, FunctionCoupling functions, int opening) {
  RuleChoice(boolean delays, Rewrites.Tables tables) {
    this(delays, tables, FunctionCoupling.INDEPENDENT, 0);
  }

  RuleChoice with(FunctionCoupling other) {
    return new RuleChoice(delays, tables, other, opening);
  }

  /** A patch takes its point, or its value, from a constructor's draws. */
  Rewrites rewrites() {
    return new Rewrites(tables, delays, FunctionSearch.isPatched(functions));
  }
}
