package dev.hopcheck.processor.prover.search.explain;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.List;
import java.util.stream.Stream;

/** The JVM compares two longs by the sign of their difference, which a reader should not see. */
final class ThreeWayComparison {
  private ThreeWayComparison() {}

  /** Given a sum that is said to be at most zero, returns one that says the same without a sign. */
  static Term undo(Term sum) {
    Term strictness = Ints.of(Ints.constant(sum));
    if (!List.of(Ints.ZERO, Ints.ONE).contains(strictness)) {
      return sum;
    }
    return Ints.monomials(sum).keySet().stream()
        .filter(part -> part.is(Term.Op.ITE))
        .flatMap(choice -> Stream.of(choice.argument(0), Logic.not(choice.argument(0))))
        .flatMap(test -> Phrases.atMostZero(test).stream())
        .map(atMostZero -> Ints.minus(Ints.ONE, atMostZero))
        .filter(difference -> Ints.plus(signOf(difference), strictness).equals(sum))
        .findFirst()
        .map(difference -> Ints.plus(difference, strictness))
        .orElse(sum);
  }

  private static Term signOf(Term number) {
    return Ints.minus(Ints.of(Ints.less(Ints.ZERO, number)), Ints.of(Ints.less(number, Ints.ZERO)));
  }
}
