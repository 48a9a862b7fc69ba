package dev.hopcheck.processor.prover.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * Relates what loops compute, by induction on their turns. A formula in t holds at N if it holds at
 * 0, and at t + 1 whenever it holds at some t below N. All loops are unfolded at that t, so they go
 * in step.
 */
final class Induction {
  /** No term that leaves this class or its guesses mentions it. */
  static final Term TURN =
      Symbol.within(Name.root("t"), Symbol.Role.VARIABLE, Interval.LENGTH).apply();

  private Induction() {}

  /**
   * Returns true only if the hypotheses imply the goal.
   *
   * @param proves decides that without induction
   */
  static boolean proves(List<Term> hypotheses, Term goal, BiPredicate<List<Term>, Term> proves) {
    List<EveryTurn> loops = EveryTurn.among(hypotheses);
    if (loops.isEmpty()) {
      return false;
    }
    List<Term> known = new ArrayList<>(hypotheses);
    List<Term> unfolded = with(hypotheses, loops.stream().map(loop -> loop.at(TURN)).toList());
    for (Term count : loops.stream().map(EveryTurn::count).distinct().toList()) {
      List<Term> kept = new ArrayList<>();
      for (Term guess : InductionGuesses.of(loops, count, hypotheses, goal, proves)) {
        // Only a term that is well formed keeps its meaning under a substitution.
        Term formula = Logic.and(WellFormed.of(guess), guess);
        if (proves.test(unfolded, at(Ints.ZERO, formula))) {
          kept.add(formula);
        }
      }
      Term inRange = Ints.within(count, Interval.LENGTH);
      List<Term> inside = with(unfolded, List.of(inRange, Ints.less(TURN, count)));
      for (boolean dropped = true; dropped; ) {
        List<Term> before = with(inside, kept);
        dropped =
            kept.removeIf(formula -> !proves.test(before, at(Ints.plus(TURN, Ints.ONE), formula)));
      }
      kept.forEach(formula -> known.add(Logic.implies(inRange, at(count, formula))));
    }
    // One game may take the last turn outside its loop.
    loops.forEach(loop -> known.add(loop.at(Ints.minus(loop.count(), Ints.ONE))));
    return proves.test(known, goal);
  }

  private static Term at(Term turn, Term formula) {
    return Substitution.of(TURN, turn).apply(formula);
  }

  private static List<Term> with(List<Term> some, List<Term> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }
}
