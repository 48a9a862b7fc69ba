package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.Coupling;
import dev.hopcheck.processor.prover.kernel.GameProduct;
import dev.hopcheck.processor.prover.kernel.JointStep;
import dev.hopcheck.processor.prover.kernel.Location;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.kernel.Step;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What an attempt had in hand when it stopped. Most attempts that stop are followed by one that
 * works, so this only points at things, and nothing is worded until a stop is reported.
 *
 * @param loops those that were read by their summaries
 * @param locations each with the invariant that was left of it
 * @param asked the query that was being tried, unless it was the constructors
 * @param lost the hint that the stop is about, if it is about one
 */
public record StopContext(
    ProofObligation obligation,
    RuleChoice choice,
    GameProduct product,
    Set<Object> loops,
    List<Location> locations,
    Optional<Asked> asked,
    Optional<Disagreement> disagreement,
    Optional<LostHint> lost)
    implements Stop.Context {
  /**
   * A part of a hint that is not shown.
   *
   * @param after the states that an invariant is not shown to hold of
   */
  public record LostHint(HintConjunct conjunct, Optional<Arrival> after) {}

  /** A query, and the states that it was asked in. */
  public record Asked(Location from, Queries.Case query) {}

  /**
   * An outcome in which the likeliest coupling leaves the answers apart.
   *
   * @param uncut the case that it arose in
   * @param cut the same case, with its draws cut as the coupling needs them
   */
  public record FailedCoupling(
      JointStep uncut, JointStep cut, Coupling coupling, JointStep.Outcome outcome)
      implements Stop.Context {}

  /** A failed coupling with its call, and with each game's steps in the order of its paths. */
  public record Disagreement(GameProduct.Turn turn, List<List<Step>> steps, FailedCoupling failed)
      implements Stop.Context {}

  /** Returns the stop of a coupling with the call that it belongs to. */
  static Stop inCall(Stop stop, GameProduct.Turn turn, List<List<Step>> steps) {
    return stop.context() instanceof FailedCoupling failed
        ? stop.in(new Disagreement(turn, steps, failed))
        : stop;
  }

  /** Returns the disagreement that a stop is about, if it is about one. */
  static Optional<Disagreement> disagreementOf(Stop stop) {
    return stop.context() instanceof Disagreement found ? Optional.of(found) : Optional.empty();
  }

  /** Returns this as the context of a stop about a hint. */
  StopContext about(LostHint hint) {
    return new StopContext(
        obligation, choice, product, loops, locations, asked, disagreement, Optional.of(hint));
  }

  /** Returns what still counts once the work has run out, in which no one query is at fault. */
  StopContext withoutQuery() {
    return new StopContext(
        obligation,
        choice,
        product,
        loops,
        locations,
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }
}
