package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Linear;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares and combines polynomials whose variables are not negative. */
final class Formulas {
  static final Interval NATURAL = new Interval(BigInteger.ZERO, null);

  private static final Name EXCESS = Name.root("excess ");

  private Formulas() {}

  /** Returns true only if that is plain at every size. */
  static boolean isAtMost(Term a, Term b) {
    Term slack = Ints.minus(b, a);
    return slack.interval().isWithin(NATURAL)
        || new Substitution(Formulas::fromLeast).apply(slack).interval().isWithin(NATURAL);
  }

  /** Writes a factor as its least value plus an excess, so that n is seen to be at most n k. */
  private static @Nullable Term fromLeast(Term factor) {
    BigInteger least = factor.sort() == Sort.INT ? factor.interval().min() : null;
    return least == null || factor.is(Term.Op.SUM) || factor.is(Term.Op.PRODUCT)
        ? null
        : Ints.plus(
            Ints.of(least),
            Symbol.within(EXCESS.child(factor.toString(), factor), Symbol.Role.PARAMETER, NATURAL)
                .apply());
  }

  /** Returns one that is at least both. */
  static Term larger(Term a, Term b) {
    return isAtMost(a, b) ? b : isAtMost(b, a) ? a : Ints.plus(b, positivePart(Ints.minus(a, b)));
  }

  /** Of two upper bounds, returns the second only if it is plainly the better. */
  static Term smaller(Term a, Term b) {
    return isAtMost(b, a) ? b : a;
  }

  private static Term positivePart(Term polynomial) {
    Term sum = Ints.of(Ints.constant(polynomial).max(BigInteger.ZERO));
    for (Map.Entry<Term, BigInteger> one : Ints.monomials(polynomial).entrySet()) {
      sum = Ints.plus(sum, Ints.scale(one.getKey(), one.getValue().max(BigInteger.ZERO)));
    }
    return sum;
  }

  /** Returns at least the quotient, rounded down, and as a polynomial where that is exact. */
  static Term quotient(Term dividend, Term divisor) {
    if (Ints.isConstant(divisor)) {
      Term whole = Ints.ZERO;
      for (Map.Entry<Term, BigInteger> one : Ints.monomials(dividend).entrySet()) {
        BigInteger times = one.getValue().divide(Ints.constant(divisor));
        whole = Ints.plus(whole, Ints.scale(one.getKey(), times));
      }
      return Ints.plus(whole, Ints.div(Ints.minus(dividend, Ints.times(whole, divisor)), divisor));
    }
    for (Linear line : Linear.of(dividend)) {
      if (line.variable().equals(divisor) && isAtMost(line.offset(), Ints.ZERO)) {
        return line.offset().equals(Ints.of(-1))
            ? Ints.minus(line.slope(), Ints.ONE)
            : line.slope();
      }
    }
    return Ints.div(dividend, divisor);
  }

  static String show(Term count) {
    String factored = Ratio.of(count).toString();
    return factored.equals("(" + count + ")") ? count.toString() : factored;
  }
}
