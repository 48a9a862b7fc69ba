package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.EarlyDraw;
import dev.hopcheck.processor.prover.kernel.FunctionCoupling;
import dev.hopcheck.processor.prover.kernel.Rewrites;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which rules one attempt uses.
 *
 * @param opening which of the couplings of the constructors' draws is taken
 * @param furtherGuesses whether it also tries the rarer guesses about tables
 */
public record RuleChoice(
    Rewrites rewrites, FunctionCoupling functions, int opening, boolean furtherGuesses) {
  RuleChoice(boolean delays, Rewrites.Tables tables) {
    this(new Rewrites(tables, delays, false), FunctionCoupling.INDEPENDENT, 0, false);
  }

  boolean delays() {
    return rewrites.delays();
  }

  Rewrites.Tables tables() {
    return rewrites.tables();
  }

  RuleChoice with(FunctionCoupling other) {
    return new RuleChoice(new Rewrites(tables(), delays(), false), other, opening, furtherGuesses);
  }

  /** A map between functions may take a point, or a value, from a constructor's draws. */
  RuleChoice hoistedWith(FunctionCoupling other) {
    return new RuleChoice(new Rewrites(tables(), delays(), true), other, opening, furtherGuesses);
  }

  /**
   * Returns this with one more of a query's draws made at the start, and matched by the coupling.
   */
  RuleChoice withEarly(EarlyDraw draw, FunctionCoupling other) {
    List<EarlyDraw> early = Stream.concat(rewrites.early().stream(), Stream.of(draw)).toList();
    return new RuleChoice(
        new Rewrites(tables(), delays(), true, early), other, opening, furtherGuesses);
  }

  RuleChoice withNextOpening() {
    return new RuleChoice(
        new Rewrites(tables(), delays(), false), FunctionCoupling.INDEPENDENT, opening + 1, false);
  }

  RuleChoice withFurtherGuesses() {
    return new RuleChoice(rewrites, functions, opening, true);
  }
}
