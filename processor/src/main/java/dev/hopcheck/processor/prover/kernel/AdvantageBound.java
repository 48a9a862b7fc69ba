package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicDescriptions;
import dev.hopcheck.processor.prover.symbolic.proof.BoundForm;
import dev.hopcheck.processor.prover.symbolic.proof.ClaimNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/**
 * A bound on an advantage, in terms of the parameters.
 *
 * @param uses one entry for each directed assumption
 * @param error the sum of the error terms
 */
public record AdvantageBound(List<Multiple> uses, Ratio error) {
  static final AdvantageBound ZERO = new AdvantageBound(List.of(), Ratio.ZERO);

  /** A multiple of the advantage against an assumption. */
  public record Multiple(ClaimForm assumption, boolean reversed, Term count) {
    boolean isLike(Multiple other) {
      return reversed == other.reversed
          && SymbolicDescriptions.PLAINLY.sameClaim(assumption, other.assumption);
    }

    Multiple with(Term other) {
      return new Multiple(assumption, reversed, other);
    }
  }

  AdvantageBound plus(AdvantageBound other) {
    return new AdvantageBound(merge(other, Ints::plus), error.plus(other.error));
  }

  /** The factor must not be negative. */
  AdvantageBound times(Term factor) {
    return new AdvantageBound(
        uses.stream().map(use -> use.with(Ints.times(use.count(), factor))).toList(),
        error.times(factor));
  }

  /** Returns a bound that holds on either of two branches of a proof. */
  AdvantageBound or(AdvantageBound other) {
    requireCountsApplyTo(other);
    other.requireCountsApplyTo(this);
    return new AdvantageBound(merge(other, AdvantageBound::larger), error.or(other.error));
  }

  /** A count that the other branch lacks is 0 there, and must not turn into a negative one. */
  private void requireCountsApplyTo(AdvantageBound other) {
    for (Multiple use : uses) {
      if (other.uses.stream().noneMatch(use::isLike)
          && !Ratio.of(use.count()).isMeaningfulEverywhere()) {
        throw branching();
      }
    }
  }

  private static Term larger(Term a, Term b) {
    if (Ints.atMost(a, b).equals(Logic.TRUE)) {
      return b;
    }
    if (Ints.atMost(b, a).equals(Logic.TRUE)) {
      return a;
    }
    throw branching();
  }

  private static Stop branching() {
    return new Stop("the number of uses of an assumption depends on a branch of the proof");
  }

  private List<Multiple> merge(AdvantageBound other, BinaryOperator<Term> combine) {
    List<Multiple> merged = new ArrayList<>(uses);
    for (Multiple use : other.uses) {
      int at = 0;
      while (at < merged.size() && !merged.get(at).isLike(use)) {
        at++;
      }
      if (at == merged.size()) {
        merged.add(use);
      } else {
        merged.set(at, merged.get(at).with(combine.apply(merged.get(at).count(), use.count())));
      }
    }
    return List.copyOf(merged);
  }

  /** Returns a term of this that the claimed bound is not shown to allow for, if there is one. */
  Optional<String> excessOver(BoundForm claimed, Predicate<Term> holds) {
    if (!error.isAtMost(claimed.error(), holds)) {
      return Optional.of("an error term of " + error);
    }
    SymbolicDescriptions games = new SymbolicDescriptions(holds);
    Map<Optional<ClaimForm>, Ratio> charged = new HashMap<>();
    for (Multiple use : uses) {
      Optional<ClaimForm> stated =
          claimed.shares().stream()
              .map(BoundForm.Share::assumption)
              .filter(one -> games.covers(one, use.assumption()))
              .findFirst();
      Ratio needed = charged.merge(stated, Ratio.of(use.count()), Ratio::plus);
      Ratio allowed =
          claimed.shares().stream()
              .filter(
                  one ->
                      stated.isPresent()
                          && SymbolicDescriptions.PLAINLY.sameClaim(one.assumption(), stated.get()))
              .map(BoundForm.Share::times)
              .reduce(Ratio.ZERO, Ratio::plus);
      if (!needed.isAtMost(allowed, holds)) {
        return Optional.of(needed + " * Adv[" + ClaimNames.of(use.assumption()) + "]");
      }
    }
    return Optional.empty();
  }
}
