package dev.hopcheck.processor.prover.logic;

import dev.hopcheck.processor.prover.logic.Term.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Euclid's lemma: a prime divides a product just if it divides a factor. So x^a = y^a, which says
 * that the order divides a(x - y), holds just if a = 0 or x = y.
 */
public final class Primes {
  private static final int MOST_RESIDUES = 32;
  private static final int MOST_AXIOMS = 64;

  private record Mark() {}

  private Primes() {}

  /** Returns the name for a parameter whose value is prime. */
  public static Name named(Name name) {
    return name.child("", new Mark());
  }

  public static boolean isPrime(Term term) {
    return term.is(Symbol.Role.PARAMETER) && term.symbol().name().lastPart(Mark.class).isPresent();
  }

  /** Returns the lemma for the differences of residues, and the equations, among the terms. */
  static List<Term> axioms(Set<Term> terms) {
    List<Term> axioms = new ArrayList<>();
    for (Term prime : terms.stream().filter(Primes::isPrime).toList()) {
      List<Term> residues =
          Stream.concat(Stream.of(Ints.ZERO), terms.stream().filter(term -> isResidue(term, prime)))
              .limit(MOST_RESIDUES)
              .toList();
      for (Term term : terms) {
        if (term.is(Op.EQUAL) && term.argument(0).sort() == Sort.INT && term.mentions(prime)) {
          divides(prime, term.argument(0)).ifPresent(one -> axioms.add(Logic.implies(term, one)));
        }
      }
      for (int i = 0; i < residues.size(); i++) {
        for (Term other : residues.subList(0, i)) {
          Term same = Logic.equal(residues.get(i), other);
          divides(prime, Ints.minus(residues.get(i), other))
              .ifPresent(one -> axioms.add(Logic.equal(same, one)));
        }
      }
    }
    return axioms.stream().limit(MOST_AXIOMS).toList();
  }

  private static boolean isResidue(Term term, Term modulus) {
    return term.is(Op.MOD)
        ? term.argument(1).equals(modulus)
        : term.is(Op.APPLY)
            && term.sort() == Sort.INT
            && term.symbol().sized()
            && term.argument(0).equals(modulus);
  }

  /** Says that the prime divides the number, by its factors; or nothing, if it finds just one. */
  private static Optional<Term> divides(Term prime, Term number) {
    Term residue = Ints.mod(number, prime);
    List<Term> factors =
        factors(residue.is(Op.MOD) && isResidue(residue, prime) ? residue.argument(0) : residue);
    return factors.size() < 2
        ? Optional.empty()
        : factors.stream()
            .map(one -> Logic.equal(Ints.mod(one, prime), Ints.ZERO))
            .reduce(Logic::or);
  }

  /** Splits off factors of the forms v, v ± 1 and v ± w. Each split is checked by multiplying. */
  private static List<Term> factors(Term polynomial) {
    List<Term> variables =
        Ints.monomials(polynomial).keySet().stream()
            .flatMap(monomial -> Polynomials.variables(monomial).stream())
            .distinct()
            .toList();
    for (Term variable : variables) {
      Term quotient = Polynomials.without(polynomial, variable);
      Term rest = Ints.minus(polynomial, Ints.times(quotient, variable));
      if (Ints.isConstant(quotient)) {
        continue;
      }
      Optional<Term> offset =
          Stream.concat(Stream.of(Ints.ZERO, Ints.ONE), variables.stream())
              .flatMap(one -> Stream.of(one, Ints.negate(one)))
              .filter(one -> Ints.times(quotient, one).equals(rest))
              .findFirst();
      if (offset.isPresent()) {
        return Stream.concat(
                Stream.of(Ints.plus(variable, offset.get())), factors(quotient).stream())
            .toList();
      }
    }
    return List.of(polynomial);
  }
}
