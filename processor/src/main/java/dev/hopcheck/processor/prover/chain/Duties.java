package dev.hopcheck.processor.prover.chain;

import dev.hopcheck.processor.prover.hop.Goal;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What some hops come down to.
 *
 * @param uses how often each directed assumption is used
 * @param error the sum of the error terms
 * @param charges the same, hop by hop; a hop has one for each branch of the proof
 */
public record Duties(List<Duty> duties, List<Use> uses, Ratio error, List<Charge> charges) {
  Duties(List<Duty> duties, List<Use> uses, Ratio error) {
    this(duties, uses, error, List.of());
  }

  Duties(List<Duty> duties, List<Use> uses) {
    this(duties, uses, Ratio.ZERO);
  }

  static final Duties NOTHING = new Duties(List.of(), List.of());

  /** A goal of a hop, under hypotheses beyond those of the whole proof. */
  public record Duty(String hop, Goal goal, List<Term> hypotheses) {}

  /** What one hop adds to the bound. */
  public record Charge(String hop, List<Use> uses, Ratio error) {}

  /** A number of uses of an assumption. */
  public record Use(ClaimForm assumption, boolean reversed, Term count) {
    public String name() {
      return Names.of(assumption);
    }

    boolean isLike(Use other) {
      return reversed == other.reversed && assumption.isLike(other.assumption);
    }
  }

  static Duties of(Goal... goals) {
    return new Duties(
        Stream.of(goals).map(goal -> new Duty("", goal, List.of())).toList(), List.of());
  }

  Duties plus(Duties other) {
    return new Duties(
        Stream.concat(duties.stream(), other.duties.stream()).toList(),
        Stream.concat(uses.stream(), other.uses.stream()).toList(),
        error.plus(other.error),
        Stream.concat(charges.stream(), other.charges.stream()).toList());
  }

  /** Returns what holds for either of two branches: all their duties, and the larger counts. */
  Duties or(Duties other) {
    requireCountsApplyTo(other);
    other.requireCountsApplyTo(this);
    return new Duties(
        plus(other).duties,
        merge(Stream.concat(total().stream(), other.total().stream()).toList(), Duties::larger),
        error.or(other.error),
        plus(other).charges);
  }

  /** A count that the other branch lacks is 0 there, and must not turn into a negative one. */
  private void requireCountsApplyTo(Duties other) {
    for (Use use : total()) {
      if (other.uses.stream().noneMatch(use::isLike)
          && !Ratio.of(use.count()).isMeaningfulEverywhere()) {
        throw branching();
      }
    }
  }

  private static Stop branching() {
    return new Stop("the number of uses of an assumption depends on a branch of the proof");
  }

  private static Term larger(Term a, Term b) {
    if (Ints.atMost(a, b).equals(Logic.TRUE) || Ints.atMost(b, a).equals(Logic.TRUE)) {
      return Ints.atMost(a, b).equals(Logic.TRUE) ? b : a;
    }
    throw branching();
  }

  /** Returns one entry for each directed assumption. */
  public List<Use> total() {
    return merge(uses, Ints::plus);
  }

  private static List<Use> merge(List<Use> uses, BinaryOperator<Term> combine) {
    List<Use> merged = new ArrayList<>();
    for (Use use : uses) {
      int index =
          IntStream.range(0, merged.size())
              .filter(i -> merged.get(i).isLike(use))
              .findFirst()
              .orElse(-1);
      if (index < 0) {
        merged.add(use);
      } else {
        merged.set(
            index,
            new Use(
                use.assumption(),
                use.reversed(),
                combine.apply(merged.get(index).count(), use.count())));
      }
    }
    return merged;
  }

  Duties onHop(String hop) {
    return new Duties(
        duties.stream().map(duty -> new Duty(hop, duty.goal(), duty.hypotheses())).toList(),
        uses,
        error,
        List.of(new Charge(hop, uses, error)));
  }

  Duties given(List<Term> more) {
    return new Duties(
        duties.stream()
            .map(
                duty ->
                    new Duty(
                        duty.hop(),
                        duty.goal(),
                        Stream.concat(more.stream(), duty.hypotheses().stream()).toList()))
            .toList(),
        uses,
        error,
        charges);
  }

  Duties reversed(boolean reverse) {
    return new Duties(
        duties,
        uses.stream()
            .map(use -> new Use(use.assumption(), use.reversed() != reverse, use.count()))
            .toList(),
        error);
  }

  Duties times(Term factor) {
    return new Duties(
        duties,
        times(uses, factor),
        error.times(factor),
        charges.stream()
            .map(one -> new Charge(one.hop(), times(one.uses(), factor), one.error().times(factor)))
            .toList());
  }

  private static List<Use> times(List<Use> uses, Term factor) {
    return uses.stream()
        .map(use -> new Use(use.assumption(), use.reversed(), Ints.times(use.count(), factor)))
        .toList();
  }
}
