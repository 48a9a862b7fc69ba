package dev.hopcheck.processor.prover.logic;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.Term.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Integers, as polynomials in normal form. A {@code SUM} holds one coefficient for each argument
 * and then a constant; a {@code PRODUCT} is a monomial. {@code MOD} and {@code DIV} round down, and
 * are made only with a positive divisor.
 */
public final class Ints {
  public static final Term ZERO = of(0);
  public static final Term ONE = of(1);

  private static final BigInteger MINUS_ONE = BigInteger.valueOf(-1);
  private static final int MOST_FACTORS = 32;
  private static final int MOST_MONOMIALS = 400;

  private Ints() {}

  public static Term of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Term of(BigInteger value) {
    return Term.make(Op.SUM, Sort.INT, List.of(value), List.of());
  }

  /** Returns 1 or 0, as the JVM holds a boolean. */
  public static Term of(Term formula) {
    return Logic.ite(formula, ONE, ZERO);
  }

  public static boolean isConstant(Term term) {
    return term.is(Op.SUM) && term.arguments().isEmpty();
  }

  /** Returns the constant part. */
  public static BigInteger constant(Term term) {
    return term.is(Op.SUM) ? number(term, term.arguments().size()) : BigInteger.ZERO;
  }

  /** Returns the coefficient of each monomial. */
  public static SortedMap<Term, BigInteger> monomials(Term term) {
    SortedMap<Term, BigInteger> monomials = new TreeMap<>();
    if (!term.is(Op.SUM)) {
      monomials.put(term, BigInteger.ONE);
      return monomials;
    }
    for (int i = 0; i < term.arguments().size(); i++) {
      monomials.put(term.argument(i), number(term, i));
    }
    return monomials;
  }

  /** Returns a coefficient. A term that is no sum is its own one monomial. */
  static BigInteger number(Term term, int index) {
    return term.is(Op.SUM) ? (BigInteger) ((List<?>) term.data()).get(index) : BigInteger.ONE;
  }

  private static Term sum(SortedMap<Term, BigInteger> monomials, BigInteger constant) {
    monomials.values().removeIf(coefficient -> coefficient.signum() == 0);
    return sum(List.copyOf(monomials.keySet()), new ArrayList<>(monomials.values()), constant);
  }

  private static Term sum(List<Term> monomials, List<BigInteger> numbers, BigInteger constant) {
    if (monomials.size() > MOST_MONOMIALS) {
      throw new Stop("a polynomial grows too large");
    }
    if (monomials.size() == 1 && constant.signum() == 0 && numbers.get(0).equals(BigInteger.ONE)) {
      return monomials.get(0);
    }
    numbers.add(constant);
    return Term.make(Op.SUM, Sort.INT, List.copyOf(numbers), monomials);
  }

  public static Term plus(Term a, Term b) {
    return plus(a, BigInteger.ONE, b);
  }

  /** Returns {@code a + factor * b}. The monomials of both are in order, so it merges them. */
  static Term plus(Term a, BigInteger factor, Term b) {
    if (b.equals(ZERO) || factor.signum() == 0) {
      return a;
    }
    if (a.equals(ZERO) && factor.equals(BigInteger.ONE)) {
      return b;
    }
    List<Term> left = a.is(Op.SUM) ? a.arguments() : List.of(a);
    List<Term> right = b.is(Op.SUM) ? b.arguments() : List.of(b);
    List<Term> monomials = new ArrayList<>(left.size() + right.size());
    List<BigInteger> numbers = new ArrayList<>(left.size() + right.size() + 1);
    for (int i = 0, j = 0; i < left.size() || j < right.size(); ) {
      int order =
          i == left.size() ? 1 : j == right.size() ? -1 : left.get(i).compareTo(right.get(j));
      Term monomial = order <= 0 ? left.get(i) : right.get(j);
      BigInteger coefficient = order <= 0 ? number(a, i++) : BigInteger.ZERO;
      if (order >= 0) {
        coefficient = coefficient.add(factor.multiply(number(b, j++)));
      }
      if (coefficient.signum() != 0) {
        monomials.add(monomial);
        numbers.add(coefficient);
      }
    }
    return sum(monomials, numbers, constant(a).add(factor.multiply(constant(b))));
  }

  public static Term minus(Term a, Term b) {
    return plus(a, MINUS_ONE, b);
  }

  public static Term negate(Term a) {
    return scale(a, MINUS_ONE);
  }

  public static Term scale(Term a, BigInteger factor) {
    return plus(ZERO, factor, a);
  }

  public static Term times(Term a, Term b) {
    if (isConstant(a)) {
      return scale(b, constant(a));
    }
    Term product = scale(b, constant(a));
    for (Map.Entry<Term, BigInteger> left : monomials(a).entrySet()) {
      SortedMap<Term, BigInteger> row = new TreeMap<>();
      row.put(left.getKey(), constant(b));
      monomials(b)
          .forEach((right, coefficient) -> row.put(monomial(left.getKey(), right), coefficient));
      product = plus(product, scale(sum(row, BigInteger.ZERO), left.getValue()));
    }
    return product;
  }

  private static Term monomial(Term a, Term b) {
    List<Term> factors = Stream.concat(factors(a).stream(), factors(b).stream()).sorted().toList();
    if (factors.size() > MOST_FACTORS) {
      throw new Stop("a polynomial grows too large");
    }
    return Term.make(Op.PRODUCT, Sort.INT, "", factors);
  }

  private static List<Term> factors(Term monomial) {
    return monomial.is(Op.PRODUCT) ? monomial.arguments() : List.of(monomial);
  }

  /** Rebuilds a polynomial with each of its factors replaced. */
  static Term mapFactors(Term polynomial, UnaryOperator<Term> map) {
    Term result = of(constant(polynomial));
    for (Map.Entry<Term, BigInteger> entry : monomials(polynomial).entrySet()) {
      result =
          plus(
              result,
              factors(entry.getKey()).stream().map(map).reduce(of(entry.getValue()), Ints::times));
    }
    return result;
  }

  /** Returns the least residue. Inner reductions by the same modulus change nothing, and go. */
  public static Term mod(Term a, Term modulus) {
    Term plain =
        mapFactors(
            a,
            factor ->
                factor.is(Op.MOD) && factor.argument(1).equals(modulus)
                    ? factor.argument(0)
                    : factor.equals(modulus) ? ZERO : factor);
    if (isConstant(modulus) && constant(modulus).signum() > 0) {
      BigInteger n = constant(modulus);
      SortedMap<Term, BigInteger> monomials = monomials(plain);
      monomials.replaceAll(
          (monomial, coefficient) -> {
            BigInteger least = coefficient.mod(n);
            return least.shiftLeft(1).compareTo(n) > 0 ? least.subtract(n) : least;
          });
      plain = sum(monomials, constant(plain).mod(n));
    }
    boolean reduced =
        plain.equals(ZERO)
            || isBelow(plain, modulus)
            || isSuccessorBelow(plain, modulus)
            || Logic.and(atMost(ZERO, plain), less(plain, modulus)).equals(Logic.TRUE);
    return reduced ? plain : Term.make(Op.MOD, Sort.INT, plain, modulus);
  }

  private static boolean isBelow(Term a, Term bound) {
    return a.is(Op.APPLY) && a.symbol().sized() && a.argument(0).equals(bound);
  }

  /** A residue other than 0 is one more than a number below the modulus less 1. */
  private static boolean isSuccessorBelow(Term a, Term modulus) {
    return a.is(Op.SUM)
        && modulus.interval().isWithin(new Interval(BigInteger.TWO, null))
        && isBelow(minus(a, ONE), minus(modulus, ONE));
  }

  public static Term div(Term a, Term divisor) {
    if (divisor.equals(ONE)) {
      return a;
    }
    if (isConstant(a) && isConstant(divisor) && constant(divisor).signum() > 0) {
      BigInteger n = constant(divisor);
      return of(constant(a).subtract(constant(a).mod(n)).divide(n));
    }
    return Term.make(Op.DIV, Sort.INT, a, divisor);
  }

  /** Returns the value that Java's arithmetic gives, in a type with this range. */
  public static Term wrap(Term a, Interval type) {
    if (a.interval().isWithin(type)) {
      return a;
    }
    Term min = of(requireNonNull(type.min()));
    Term size = plus(minus(of(requireNonNull(type.max())), min), ONE);
    return plus(mod(minus(a, min), size), min);
  }

  public static Term within(Term a, Interval range) {
    return Logic.and(
        range.min() == null ? Logic.TRUE : atMost(of(range.min()), a),
        range.max() == null ? Logic.TRUE : atMost(a, of(range.max())));
  }

  /** Says that {@code 0 <= index < bound}. */
  public static Term isIndex(Term index, Term bound) {
    return Logic.and(atMost(ZERO, index), less(index, bound));
  }

  public static Term less(Term a, Term b) {
    return atMost(plus(a, ONE), b);
  }

  public static Term atMost(Term a, Term b) {
    Term difference = minus(a, b);
    if (difference.interval().isWithin(new Interval(null, BigInteger.ZERO))) {
      return Logic.TRUE;
    }
    if (difference.interval().isWithin(new Interval(BigInteger.ONE, null))) {
      return Logic.FALSE;
    }
    return byCases(difference, value -> atMost(value, ZERO))
        .orElseGet(
            () ->
                leadsPositive(difference)
                    ? Term.make(Op.AT_MOST_ZERO, Sort.BOOL, difference)
                    : Logic.not(Term.make(Op.AT_MOST_ZERO, Sort.BOOL, minus(ONE, difference))));
  }

  static Term isZero(Term a) {
    if (isConstant(a) || !Interval.of(0, 0).isWithin(a.interval())) {
      return Logic.of(a.equals(ZERO));
    }
    return byCases(a, Ints::isZero)
        .orElseGet(() -> Term.make(Op.EQUAL, Sort.BOOL, leadsPositive(a) ? a : negate(a), ZERO));
  }

  private static boolean leadsPositive(Term a) {
    return !a.is(Op.SUM) || number(a, 0).signum() > 0;
  }

  /** Turns a test of one choice between constants, such as a JVM boolean, into a formula. */
  private static Optional<Term> byCases(Term a, UnaryOperator<Term> test) {
    Term choice = a.is(Op.SUM) && a.arguments().size() == 1 ? a.argument(0) : a;
    if (!choice.is(Op.ITE)) {
      return Optional.empty();
    }
    UnaryOperator<Term> with = value -> test.apply(mapFactors(a, factor -> value));
    return isConstant(choice.argument(1)) && isConstant(choice.argument(2))
        ? Optional.of(
            Logic.ite(
                choice.argument(0), with.apply(choice.argument(1)), with.apply(choice.argument(2))))
        : Optional.empty();
  }

  static Interval intervalOf(Term term) {
    return switch (term.op()) {
      case APPLY -> term.symbol().sized() ? below(term.argument(0)) : term.symbol().range();
      case MOD -> below(term.argument(1));
      case DIV -> term.argument(0).interval().union(Interval.of(0, 0));
      case ITE -> term.argument(1).interval().union(term.argument(2).interval());
      case PRODUCT ->
          term.arguments().stream().map(Term::interval).reduce(Interval::times).orElseThrow();
      case SUM -> {
        Interval sum = new Interval(constant(term), constant(term));
        for (int i = 0; i < term.arguments().size(); i++) {
          sum =
              sum.plus(
                  term.argument(i)
                      .interval()
                      .times(new Interval(number(term, i), number(term, i))));
        }
        yield sum;
      }
      default -> Interval.ALL;
    };
  }

  /** Where the bound is not positive no run makes the term, and it is taken to be 0. */
  private static Interval below(Term bound) {
    BigInteger max = bound.interval().max();
    return new Interval(
        BigInteger.ZERO, max == null ? null : max.subtract(BigInteger.ONE).max(BigInteger.ZERO));
  }

  static String show(Term sum) {
    List<String> parts = new ArrayList<>();
    monomials(sum)
        .forEach(
            (monomial, factor) ->
                parts.add((factor.equals(BigInteger.ONE) ? "" : factor + " * ") + monomial));
    parts.sort(
        Comparator.comparing((String part) -> part.startsWith("-")).thenComparing(part -> part));
    if (parts.isEmpty() || constant(sum).signum() != 0) {
      parts.add(constant(sum).toString());
    }
    return String.join(" + ", parts).replace("+ -1 * ", "- ").replace("+ -", "- ");
  }
}
