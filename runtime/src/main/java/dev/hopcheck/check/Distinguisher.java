package dev.hopcheck.check;

import dev.hopcheck.internal.game.OracleBoundary;
import dev.hopcheck.internal.run.CoinTape;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Game;
import dev.hopcheck.proof.Reducer;
import dev.hopcheck.proof.Use;
import dev.hopcheck.runtime.Fraction;
import java.util.function.Supplier;

/** An adversary: plain Java that queries an oracle as it likes, may sample, and makes a guess. */
@FunctionalInterface
public interface Distinguisher<S> {
  /** Plays against the oracle. It must keep nothing from one call to the next. */
  boolean guess(S oracle);

  /** Returns the exact probability that it says true, over its own coins and the game's. */
  default Fraction acceptance(Game<S, ?> game) {
    try {
      return Run.with(
          Limits.STANDARD.with(Limit.OUTCOMES, Limit.WORK.standard()),
          run -> {
            Fraction[] sum = {Fraction.ZERO};
            CoinTape.forEachOutcome(
                tape -> {
                  Supplier<Boolean> play =
                      () ->
                          guess(
                              OracleBoundary.around(
                                  game.specification(), game.start(), query -> {}));
                  if (run.call(tape, play)) {
                    sum[0] = sum[0].plus(tape.probability());
                  }
                });
            return sum[0];
          });
    } catch (Refusal refusal) {
      throw new IllegalStateException(refusal.tag().on(refusal.text()), refusal);
    }
  }

  /** Returns the signed advantage: its acceptance on the left less that on the right. */
  default Fraction advantage(Game<S, ?> left, Game<S, ?> right) {
    return acceptance(left).minus(acceptance(right));
  }

  /** Returns the signed advantage between the games of a claim. */
  default Fraction advantage(Claim<S> claim) {
    return advantage(claim.left(), claim.right());
  }

  /** Returns the signed advantage that it gains, through a term's reduction, on its assumption. */
  @SuppressWarnings("unchecked") // Both games have the specification that the reduction takes.
  default Fraction advantage(Use use) {
    return through(use.reduction())
        .advantage((Game<Object, ?>) use.left(), (Game<Object, ?>) use.right());
  }

  /** Returns the adversary that plays against a reduction's inner oracle: the paper's d ◇ R. */
  @SuppressWarnings("unchecked") // A reduction of another specification fails the cast in guess.
  default <I> Distinguisher<I> through(Reducer reduction) {
    return inner -> guess((S) reduction.over(inner));
  }
}
