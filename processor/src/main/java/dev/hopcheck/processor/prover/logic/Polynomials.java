package dev.hopcheck.processor.prover.logic;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What bounds need of polynomials beyond their normal form. */
final class Polynomials {

  private static final Name EXCESS = Name.root("");

  private Polynomials() {}

  /** Returns the greatest common divisor of the coefficients. */
  static BigInteger content(Term polynomial) {
    return Ints.monomials(polynomial).values().stream()
        .reduce(Ints.constant(polynomial).abs(), BigInteger::gcd);
  }

  /** The divisor must divide every coefficient. */
  static Term divide(Term polynomial, BigInteger divisor) {
    Term quotient = Ints.of(Ints.constant(polynomial).divide(divisor));
    for (Map.Entry<Term, BigInteger> entry : Ints.monomials(polynomial).entrySet()) {
      quotient = Ints.plus(quotient, Ints.scale(entry.getKey(), entry.getValue().divide(divisor)));
    }
    return quotient;
  }

  /** Splits a positive product whose factors are plainly positive too. */
  static List<Term> factors(Term positive) {
    return positive.is(Term.Op.PRODUCT)
            && positive.arguments().stream()
                .allMatch(one -> one.interval().isWithin(new Interval(BigInteger.ONE, null)))
        ? positive.arguments()
        : List.of(positive);
  }

  /**
   * Returns a formula that implies that the polynomial is not negative. It is plainly true if no
   * coefficient is negative once each parameter is written as its least value plus an excess.
   */
  static Term notNegative(Term polynomial) {
    Term shifted =
        new Substitution(
                part -> {
                  if (!part.is(Symbol.Role.PARAMETER)
                      || part.sort() != Sort.INT
                      || part.interval().min() == null) {
                    return null;
                  }

                  return Ints.plus(
                      Ints.of(requireNonNull(part.interval().min())),
                      Symbol.within(
                              EXCESS.child(part + " excess", part),
                              Symbol.Role.PARAMETER,
                              Interval.NATURAL)
                          .apply());
                })
            .apply(polynomial);
    boolean plain =
        Ints.constant(shifted).signum() >= 0
            && Ints.monomials(shifted).entrySet().stream()
                .allMatch(one -> one.getValue().signum() > 0 && isNatural(one.getKey()));
    return plain ? Logic.TRUE : Ints.atMost(Ints.ZERO, polynomial);
  }

  private static boolean isNatural(Term monomial) {
    return variables(monomial).stream().allMatch(one -> one.interval().isWithin(Interval.NATURAL));
  }

  static List<Term> variables(Term monomial) {
    return monomial.is(Term.Op.PRODUCT) ? monomial.arguments() : List.of(monomial);
  }

  /** Writes it as a product, as in {@code 2 * q * (q - 1)}. */
  static String factored(Term polynomial) {
    if (Ints.isConstant(polynomial)) {
      return polynomial.toString();
    }
    List<String> parts = new ArrayList<>();
    BigInteger content = content(polynomial);
    if (!content.equals(BigInteger.ONE)) {
      parts.add(content.toString());
    }
    Term rest = divide(polynomial, content);
    for (Optional<Term> common = common(rest); common.isPresent(); common = common(rest)) {
      parts.add(common.get().toString());
      rest = without(rest, common.get());
    }
    if (!rest.equals(Ints.ONE)) {
      parts.add(bracketed(rest));
    }
    return String.join(" * ", parts);
  }

  private static Optional<Term> common(Term polynomial) {
    Set<Term> monomials = Ints.monomials(polynomial).keySet();
    return monomials.stream()
        .filter(unused -> Ints.constant(polynomial).signum() == 0)
        .flatMap(monomial -> variables(monomial).stream())
        .filter(factor -> monomials.stream().allMatch(one -> variables(one).contains(factor)))
        .min(Comparator.comparing(Term::toString));
  }

  /** Returns the quotient by a variable, rounded: the monomials that lack it are dropped. */
  static Term without(Term polynomial, Term factor) {
    Term quotient = Ints.ZERO;
    for (Map.Entry<Term, BigInteger> entry : Ints.monomials(polynomial).entrySet()) {
      List<Term> others = new ArrayList<>(variables(entry.getKey()));
      if (others.remove(factor)) {
        quotient =
            Ints.plus(quotient, others.stream().reduce(Ints.of(entry.getValue()), Ints::times));
      }
    }
    return quotient;
  }

  static String bracketed(Term term) {
    return term.is(Term.Op.APPLY) || Ints.isConstant(term) ? term.toString() : "(" + term + ")";
  }
}
