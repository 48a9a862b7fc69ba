package dev.hopcheck.processor.prover.logic;

import dev.hopcheck.processor.prover.logic.Term.Op;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
      Set<Term> cases = new HashSet<>();
      Map<Term, Term> whole = new LinkedHashMap<>();
      for (Term number : differences(terms, prime)) {
        Inverses.Cleared cleared = Inverses.clear(number, prime);
        List<Term> zeros =
            factors(cleared.number()).stream()
                .map(one -> Congruences.isMultiple(one, prime))
                .toList();
        if (zeros.size() == 1 && cleared.number().equals(Congruences.plain(number, prime))) {
          whole.put(number, zeros.get(0));
        } else {
          cases.addAll(zeros);
          axioms.add(
              Logic.implies(
                  cleared.guard(),
                  Congruences.isZero(
                      number, prime, zeros.stream().reduce(Logic.FALSE, Logic::or))));
        }
      }
      // A number that does not split matters only as a factor of one that does.
      whole.forEach(
          (number, divided) -> {
            if (cases.contains(divided)) {
              axioms.add(Congruences.isZero(number, prime, divided));
            }
          });
    }
    return axioms.stream().limit(MOST_AXIOMS).toList();
  }

  private static Set<Term> differences(Set<Term> terms, Term prime) {
    Set<Term> numbers = new LinkedHashSet<>();
    for (Term term : terms) {
      if (term.is(Op.EQUAL) && term.argument(0).sort() == Sort.INT && term.mentions(prime)) {
        numbers.add(term.argument(0));
      }
    }
    List<Term> residues =
        Stream.concat(Stream.of(Ints.ZERO), terms.stream().filter(term -> isResidue(term, prime)))
            .limit(MOST_RESIDUES)
            .toList();
    for (int i = 0; i < residues.size(); i++) {
      for (Term other : residues.subList(0, i)) {
        if (!numbers.contains(Ints.minus(other, residues.get(i)))) {
          numbers.add(Ints.minus(residues.get(i), other));
        }
      }
    }
    return numbers;
  }

  private static boolean isResidue(Term term, Term modulus) {
    return term.is(Op.MOD)
        ? term.argument(1).equals(modulus)
        : term.is(Op.APPLY)
            && term.sort() == Sort.INT
            && term.symbol().sized()
            && term.argument(0).equals(modulus);
  }

  /** Splits off factors of the forms v, v ± 1 and v ± w. Each split is checked by multiplying. */
  private static List<Term> factors(Term polynomial) {
    List<Linear> lines = Linear.of(polynomial);
    for (Linear line : lines) {
      if (Ints.isConstant(line.slope())) {
        continue;
      }
      Optional<Term> offset =
          Stream.concat(Stream.of(Ints.ZERO, Ints.ONE), lines.stream().map(Linear::variable))
              .flatMap(one -> Stream.of(one, Ints.negate(one)))
              .filter(one -> Ints.times(line.slope(), one).equals(line.offset()))
              .findFirst();
      if (offset.isPresent()) {
        return Stream.concat(
                Stream.of(Ints.plus(line.variable(), offset.get())), factors(line.slope()).stream())
            .toList();
      }
    }
    return List.of(polynomial);
  }
}
