package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.AnyKey;
import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.Coupling;
import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.kernel.JointStep;
import dev.hopcheck.processor.prover.kernel.StatePattern;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.runtime.Pair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What the author's hints ask of the coupling of one call. */
final class CouplingWishes {
  /** A formula in the draws, which must hold where the condition does. */
  record Wish(HintConjunct conjunct, Term condition) {}

  private final Solver solver;
  private final HintedInvariants invariants;
  private final Function<JointStep.Outcome, Optional<Arrival>> arrive;
  private final List<Wish> wishes;
  private final UnaryOperator<Term> firstCuts;
  private Optional<HintConjunct> unmet = Optional.empty();

  /** The cuts are those that each game's paths have had before they are coupled. */
  CouplingWishes(
      Solver solver,
      HintedInvariants invariants,
      Function<JointStep.Outcome, Optional<Arrival>> arrive,
      List<Wish> wishes,
      UnaryOperator<Term> firstCuts) {
    this.solver = solver;
    this.invariants = invariants;
    this.arrive = arrive;
    this.wishes = wishes;
    this.firstCuts = firstCuts;
  }

  boolean isEmpty() {
    return wishes.isEmpty() && invariants.isEmpty();
  }

  /** Returns a wish that no coupling was found to meet, in some case of the call. */
  Optional<HintConjunct> unmet() {
    return unmet;
  }

  /**
   * Returns terms of the two games that the hints want equal, in a case that has had these cuts.
   */
  List<Pair<Term, Term>> pairs(JointStep step, UnaryOperator<Term> cuts) {
    Coupling.Setting setting = step.setting();
    if (isEmpty() || setting.left().isEmpty() || setting.right().isEmpty()) {
      return List.of();
    }
    List<Term> wanted = new ArrayList<>();
    open(step, cuts).forEach(wish -> wanted.add(cut(wish.conjunct().formula(), cuts)));
    if (!invariants.isEmpty()) {
      for (JointStep.Outcome apart :
          step.under(new Coupling(Substitution.of(Map.of()), List.of()))) {
        arrive.apply(apart).ifPresent(arrival -> wanted.addAll(goalsAtWrites(arrival)));
      }
    }
    return DrawEquations.pairs(wanted, setting);
  }

  /** Of all keys, those just written are the ones that new draws have to do with. */
  private List<Term> goalsAtWrites(Arrival arrival) {
    List<Term> goals = new ArrayList<>();
    for (Invariant form :
        invariants.aboutValues(arrival).stream().flatMap(one -> one.forms().stream()).toList()) {
      Term goal = form.goal(arrival);
      if (!(form instanceof Invariant.ForAllKeys all)) {
        goals.add(goal);
        continue;
      }
      for (StatePattern.Slot table : arrival.tables()) {
        if (table.base().members().equals(all.table())) {
          List<Term> key = AnyKey.of(table.pattern());
          table
              .content()
              .writes()
              .forEach(write -> goals.add(Substitution.of(key, write.key()).apply(goal)));
        }
      }
    }
    return goals;
  }

  /**
   * Returns those of the couplings that meet every wish. If none does it notes that, and keeps all.
   */
  <T> List<T> meeting(
      JointStep step, UnaryOperator<Term> cuts, List<T> all, Function<T, Coupling> couplingOf) {
    List<T> left = all;
    for (Wish wish : open(step, cuts)) {
      Term goal = cut(Logic.implies(wish.condition(), wish.conjunct().formula()), cuts);
      left = left.stream().filter(one -> holds(goal, step, couplingOf.apply(one))).toList();
      if (left.isEmpty()) {
        unmet = unmet.or(() -> Optional.of(wish.conjunct()));
        return all;
      }
    }
    return left;
  }

  private boolean holds(Term goal, JointStep step, Coupling coupling) {
    return step.under(coupling).stream()
        .allMatch(outcome -> solver.proves(outcome.hypotheses(), coupling.solution().apply(goal)));
  }

  /**
   * Leaves out the wishes of other cases, and those whose draws have no effect here, or wait on.
   */
  private List<Wish> open(JointStep step, UnaryOperator<Term> cuts) {
    Coupling.Setting setting = step.setting();
    return wishes.stream()
        .filter(
            wish ->
                Logic.conjuncts(wish.condition()).stream()
                    .noneMatch(part -> step.hypotheses().contains(Logic.not(part))))
        .filter(
            wish -> {
              List<Term> draws = Term.draws(List.of(cut(wish.conjunct().formula(), cuts)));
              return draws.isEmpty()
                  || wish.conjunct().hint().query().isPresent()
                  || !Collections.disjoint(draws, setting.left())
                  || !Collections.disjoint(draws, setting.right());
            })
        .toList();
  }

  private Term cut(Term term, UnaryOperator<Term> cuts) {
    return cuts.apply(firstCuts.apply(term));
  }

  /** Returns whether the invariants hold after each of the outcomes. */
  boolean keepsInvariants(List<JointStep.Outcome> outcomes) {
    return invariants.isEmpty()
        || outcomes.stream().flatMap(one -> arrive.apply(one).stream()).allMatch(this::holdAt);
  }

  private boolean holdAt(Arrival arrival) {
    return invariants.aboutValues(arrival).stream()
        .allMatch(
            conjunct ->
                conjunct.forms().stream()
                    .anyMatch(form -> solver.proves(arrival.hypotheses(), form.goal(arrival))));
  }
}
