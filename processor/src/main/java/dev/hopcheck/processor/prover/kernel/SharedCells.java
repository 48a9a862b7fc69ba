package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A side condition of {@link BadEvents}. Events are charged by what is known of both games' states,
 * so where the games share a random function, a cell is fresh only if neither has read it. Nor may
 * a coupling have passed it on.
 */
final class SharedCells {
  private SharedCells() {}

  /** Returns the formula that the other game's state knows no cell that the events rest on. */
  static Term leavesFresh(FunctionCoupling functions, List<BadEvents.Omitted> events, Obj other) {
    List<Term> demands = new ArrayList<>();
    for (BadEvents.Omitted omitted : events) {
      List<Term> unread = new ArrayList<>();
      omitted.keys().forEach(key -> unread.add(isUnread(key, function -> true, functions, other)));
      cellsOf(omitted)
          .forEach(
              cell ->
                  unread.add(
                      isUnread(
                          FunctionDefinition.key(cell),
                          function -> functions.shares(function, cell.symbol()),
                          functions,
                          other)));
      if (!unread.isEmpty() && !functions.keepsKeys()) {
        return Logic.FALSE;
      }
      demands.add(Logic.implies(omitted.guard(), Logic.and(unread)));
    }
    return Logic.and(demands);
  }

  /** A game that has let go of a function has no record of where it has read it. */
  private static Term isUnread(
      List<Term> key, Predicate<Symbol> shared, FunctionCoupling functions, Obj other) {
    for (FunctionDefinition one : functions.definitions()) {
      if (shared.test(one.target().symbol())
          && Term.sorts(FunctionDefinition.key(one.target())).equals(Term.sorts(key))
          && !ReadCells.isRecorded(one.target(), other)
          && one.cases().stream().noneMatch(read -> ReadCells.isRecorded(read.cell(), other))) {
        return Logic.FALSE;
      }
    }
    return ReadCells.untouched(key, other, shared);
  }

  /** Returns the sorts of the keys of the cells that the events take to be fresh. */
  static Stream<List<Sort>> freshKeys(BadEvents.Omitted omitted) {
    return Stream.concat(omitted.keys().stream(), cellsOf(omitted).map(FunctionDefinition::key))
        .map(Term::sorts);
  }

  private static Stream<Term> cellsOf(BadEvents.Omitted omitted) {
    return omitted.hits().stream()
        .flatMap(hit -> hit.sources().stream())
        .filter(source -> source.is(Symbol.Role.RANDOM_FUNCTION));
  }

  /**
   * Returns the cells that a coupling depends on and that the call may leave unrecorded. The pair
   * of states can then know such a cell, though neither game has read it.
   *
   * @param above the conditions that have led to these cases
   * @param stored the terms of the states before the call, which a game does not read by holding
   *     them
   */
  static Stream<Term> strayCells(
      JointStep step, Evidence.CaseTree cases, List<Term> above, Set<Term> stored) {
    List<Term> terms = new ArrayList<>(above);
    if (cases instanceof Evidence.Split split) {
      terms.add(split.condition());
      return Stream.concat(
          strayCells(step.given(split.condition()), split.yes(), terms, stored),
          strayCells(step.given(Logic.not(split.condition())), split.no(), terms, stored));
    }
    if (!(cases instanceof Evidence.Coupled coupled) || coupled.links().isEmpty()) {
      return Stream.empty();
    }
    coupled.links().forEach(link -> terms.addAll(List.of(link.left(), link.right())));
    return Term.subterms(terms).stream()
        .filter(term -> term.is(Symbol.Role.RANDOM_FUNCTION))
        .filter(
            cell ->
                stored.contains(cell)
                    || !(allRead(step.left(), cell) || allRead(step.right(), cell)));
  }

  private static boolean allRead(List<Step> steps, Term cell) {
    return steps.stream().allMatch(step -> Term.subterms(step.terms()).contains(cell));
  }
}
