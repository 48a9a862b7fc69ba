package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.Cut;
import dev.hopcheck.processor.prover.kernel.GameProduct;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * The author's hints in one attempt, which fails unless it shows them all. It goes on after it has
 * lost one, for what it meets may suggest a better attempt.
 */
final class AttemptHints {
  private final Solver solver;
  private final GameProduct product;
  private final HintedInvariants invariants;
  private final HintedCouplings couplings;
  private Optional<Stop> firstLoss = Optional.empty();
  private OptionalInt progress = OptionalInt.empty();

  /** The substitution reads one game's random functions off the other's. */
  AttemptHints(
      World world,
      ProofObligation obligation,
      Substitution cells,
      GameProduct product,
      Supplier<GameProduct> another) {
    this.solver = world.solver();
    this.product = product;
    this.invariants = new HintedInvariants(world, obligation, cells);
    this.couplings = new HintedCouplings(world, obligation, cells, another);
  }

  HintedInvariants invariants() {
    return invariants;
  }

  /** Begins the induction again. */
  void reset() {
    invariants.reset();
    firstLoss = Optional.empty();
    progress = OptionalInt.empty();
  }

  /** Returns what they ask of a call whose paths have had these cuts. */
  CouplingWishes wishes(
      GameProduct.Turn turn, Optional<StopContext.Asked> asked, List<List<Cut>> cuts) {
    List<CouplingWishes.Wish> wishes = new ArrayList<>();
    if (asked.isPresent()) {
      wishes.addAll(couplings.read(turn, asked.get().query()));
      for (HintConjunct one : invariants.aboutDraws(asked.get().from().first())) {
        Term formula = turn.solution().apply(one.formula());
        wishes.add(
            new CouplingWishes.Wish(
                new HintConjunct(one.hint(), formula, List.of(), one.unread()), Logic.TRUE));
      }
    }
    return new CouplingWishes(
        solver,
        invariants,
        outcome -> product.arrive(turn, outcome),
        wishes,
        Cut.all(
            wishes.isEmpty() ? List.of() : cuts.stream().flatMap(List::stream).toList(),
            formula -> solver.proves(turn.hypotheses(), formula)));
  }

  /** Notes that a conjunct is not shown, after the attempt has got through so many queries. */
  void lose(HintConjunct conjunct, Optional<Arrival> after, StopContext context, int queries) {
    if (firstLoss.isEmpty()) {
      progress = OptionalInt.of(2 * queries + (context.asked().isEmpty() ? 0 : 1));
      firstLoss =
          Optional.of(
              stopFor(conjunct, after.isPresent(), context)
                  .in(context.about(new StopContext.LostHint(conjunct, after))));
    }
  }

  private static Stop stopFor(HintConjunct conjunct, boolean afterwards, StopContext context) {
    if (conjunct.unread().isPresent()) {
      Stop why = conjunct.unread().get();
      return new Stop("it cannot read " + conjunct.hint() + ": " + why.reason())
          .at(why.site().orElse(conjunct.hint().site()));
    }
    Optional<String> query = context.asked().map(asked -> asked.query().method().getName());
    return new Stop(
        afterwards
            ? ("it cannot show that " + conjunct.hint() + " holds ")
                + query.map(name -> "after " + name).orElse("at the start")
            : ("it finds no one-to-one match of the draws of " + query.orElseThrow())
                + (" under which " + conjunct.hint() + " holds"));
  }

  /** Returns how far the attempt had got when it lost a hint, in halves of a query. */
  OptionalInt progress() {
    return progress;
  }

  /** Throws a {@link Stop} unless every hint is shown. */
  void requireAll() {
    Optional<Stop> stop =
        firstLoss.or(() -> couplings.unused().findFirst().map(AttemptHints::unused));
    if (stop.isPresent()) {
      throw stop.get();
    }
  }

  private static Stop unused(Script.HintForm hint) {
    return new Stop(
        hint
            + " asks for a draw or an argument that "
            + hint.query().orElseThrow()
            + " does not have");
  }

  /**
   * Returns the stop to report. A lost hint explains all that follows, but code that is not read.
   */
  Stop blame(Stop stop) {
    Optional<String> failed =
        stop.context() instanceof StopContext context && context.disagreement().isPresent()
            ? context.asked().map(asked -> asked.query().method().getName())
            : Optional.empty();
    return firstLoss
        .filter(loss -> stop.site().isEmpty() || stop.reason().equals(loss.reason()))
        .or(
            () ->
                couplings
                    .unused()
                    .filter(hint -> hint.query().equals(failed))
                    .findFirst()
                    .map(AttemptHints::unused))
        .orElse(stop);
  }
}
