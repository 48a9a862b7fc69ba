package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.Coupling;
import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The author's invariants in one attempt. They join the guesses, and none may be dropped. */
final class HintedInvariants {
  private final World world;
  private final ProofObligation obligation;
  private final Substitution cells;
  private final List<Script.HintForm> hints;
  private final Map<List<Object>, List<HintConjunct>> read = new HashMap<>();
  private final Set<HintConjunct> lost = new HashSet<>();

  /** The substitution reads one game's random functions off the other's. */
  HintedInvariants(World world, ProofObligation obligation, Substitution cells) {
    this.world = world;
    this.obligation = obligation;
    this.cells = cells;
    // That one game rarely sets a flag is shown of it alone, and a hint is about both.
    this.hints =
        obligation.advice().hints().stream()
            .filter(hint -> hint.query().isEmpty() && obligation.goal().games().size() == 2)
            .toList();
  }

  boolean isEmpty() {
    return hints.isEmpty();
  }

  /** Begins the induction again. */
  void reset() {
    lost.clear();
  }

  private Stream<HintConjunct> at(Arrival arrival) {
    return read
        .computeIfAbsent(
            arrival.key(),
            key ->
                hints.stream()
                    .flatMap(
                        hint -> HintConjunct.read(world, obligation, hint, arrival, cells).stream())
                    .toList())
        .stream()
        .filter(one -> !lost.contains(one));
  }

  /**
   * Returns what they say of draws that wait. It is for the next call's coupling to bring about.
   */
  List<HintConjunct> aboutDraws(Arrival arrival) {
    return at(arrival).filter(HintedInvariants::waits).toList();
  }

  /** Returns the rest of what they say, as far as that has held so far. */
  List<HintConjunct> aboutValues(Arrival arrival) {
    return at(arrival).filter(one -> !waits(one)).toList();
  }

  private static boolean waits(HintConjunct conjunct) {
    return conjunct.formula().mentions(Symbol.Role.DRAW);
  }

  List<Invariant> guesses(Arrival first) {
    List<Invariant> forms =
        aboutValues(first).stream().flatMap(one -> one.forms().stream()).toList();
    return Stream.concat(forms.stream(), HintConjunct.consequences(forms, first).stream())
        .distinct()
        .toList();
  }

  /** Notes which guesses are left, and returns the first conjunct that has gone with the others. */
  Optional<HintConjunct> keep(Arrival arrival, List<Invariant> kept) {
    List<HintConjunct> gone =
        Stream.concat(
                aboutValues(arrival).stream()
                    .filter(one -> one.forms().stream().noneMatch(kept::contains)),
                canCouple(arrival) ? Stream.empty() : aboutDraws(arrival).stream())
            .toList();
    lost.addAll(gone);
    return gone.stream().findFirst();
  }

  /** Draws that wait are uniform whatever else is known, so any coupling of them will do. */
  private boolean canCouple(Arrival arrival) {
    Term wanted = Logic.and(aboutDraws(arrival).stream().map(HintConjunct::formula).toList());
    if (!wanted.mentions(Symbol.Role.DRAW)) {
      return wanted.equals(Logic.TRUE);
    }
    // The call may have used up a draw that had the name of one that waits now.
    List<Term> waiting = Term.draws(List.of(wanted));
    List<Term> anew =
        waiting.stream().map(draw -> Draws.like(draw, draw.symbol().name().child("'"))).toList();
    Term goal = arrival.substitution().apply(Substitution.of(waiting, anew).apply(wanted));
    Function<Name, Set<Term>> of =
        side ->
            anew.stream()
                .filter(draw -> draw.symbol().name().isWithin(side))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    Coupling.Setting setting =
        new Coupling.Setting(
            world.solver(),
            arrival.hypotheses(),
            of.apply(SymbolicGame.LEFT),
            of.apply(SymbolicGame.RIGHT));
    return Term.subterms(List.of(wanted)).stream()
            .filter(term -> term.is(Symbol.Role.VARIABLE))
            .allMatch(arrival.variables()::contains)
        && Matchmaker.propose(DrawEquations.pairs(Logic.conjuncts(goal), setting), setting)
            .flatMap(links -> Coupling.of(links, setting).stream())
            .anyMatch(
                coupling ->
                    world
                        .solver()
                        .proves(
                            arrival.hypotheses(),
                            Logic.implies(
                                Logic.and(coupling.constraints()),
                                coupling.solution().apply(goal))));
  }
}
