package dev.hopcheck.processor.prover.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * Proposes formulas in {@link Induction#TURN}. Any will do, since {@link Induction} checks each.
 */
final class InductionGuesses {
  private InductionGuesses() {}

  /** Returns whether the formula speaks of what one of the loops leaves. */
  static boolean concerns(List<EveryTurn> loops, Term formula) {
    return loops.stream()
        .flatMap(loop -> loop.valuesAt(loop.count()).stream())
        .anyMatch(result -> result.is(Symbol.Role.OPAQUE) && formula.mentions(result));
  }

  /**
   * Returns that the values of two loops move together; and the question itself, asked after any
   * number of turns of the loops that have this many.
   */
  static Set<Term> of(
      List<EveryTurn> loops,
      Term count,
      List<Term> hypotheses,
      Term goal,
      BiPredicate<List<Term>, Term> proves) {
    Set<Term> guesses = new LinkedHashSet<>();
    List<Term> others = new ArrayList<>();
    Map<Term, Term> earlier = new HashMap<>();
    for (EveryTurn loop : loops) {
      List<Term> values = loop.valuesAt(Induction.TURN);
      List<Term> own = values.stream().filter(value -> value.is(Symbol.Role.OPAQUE)).toList();
      for (Term value : own) {
        others.stream()
            .filter(other -> other.sort() == value.sort())
            .forEach(other -> guesses.addAll(relations(value, other)));
      }
      others.addAll(own);
      if (proves.test(hypotheses, Logic.equal(loop.count(), count))) {
        List<Term> results = loop.valuesAt(loop.count());
        own.forEach(value -> earlier.put(results.get(values.indexOf(value)), value));
      }
    }
    Term denial = Logic.and(Logic.and(hypotheses), Logic.not(goal));
    Term question =
        Logic.not(
            Logic.and(
                Logic.conjuncts(denial).stream()
                    .filter(part -> EveryTurn.of(part).isEmpty() && concerns(loops, part))
                    .toList()));
    guesses.add(new Substitution(earlier::get).apply(question));
    // A closed form has the number of turns in it.
    guesses.add(
        new Substitution(
                term ->
                    term.equals(count)
                        ? Induction.TURN
                        : term.is(Term.Op.APPLY) ? earlier.getOrDefault(term, term) : null)
            .apply(question));
    guesses.removeIf(guess -> !guess.mentions(Induction.TURN));
    return guesses;
  }

  /** Two numbers may keep their difference or their sum, as a flag and its opposite do. */
  private static List<Term> relations(Term a, Term b) {
    if (a.sort() != Sort.INT) {
      return List.of(Logic.equal(a, b));
    }
    Substitution first = Substitution.of(Induction.TURN, Ints.ZERO);
    return Stream.of(Ints.minus(a, b), Ints.plus(a, b))
        .map(kept -> Logic.equal(kept, first.apply(kept)))
        .toList();
  }
}
