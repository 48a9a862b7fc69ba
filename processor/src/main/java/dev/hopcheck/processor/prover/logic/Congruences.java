package dev.hopcheck.processor.prover.logic;

import dev.hopcheck.processor.prover.logic.Term.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Equations between residues, for any modulus that is not a constant. Each says that the modulus
 * divides a polynomial, and a multiple of one such polynomial may be taken from another.
 */
public final class Congruences {
  private static final int MOST_EQUATIONS = 8;

  private Congruences() {}

  /** Says that the modulus divides the number, in the same words for its negative. */
  public static Term isMultiple(Term number, Term modulus) {
    Term plain = plain(number, modulus);
    boolean negative =
        Ints.monomials(plain).values().stream().limit(1).anyMatch(one -> one.signum() < 0);
    return Logic.equal(Ints.mod(negative ? Ints.negate(plain) : plain, modulus), Ints.ZERO);
  }

  /** Returns a polynomial that is congruent to the number, and has no reductions by the modulus. */
  static Term plain(Term number, Term modulus) {
    Term residue = Ints.mod(number, modulus);
    return residue.is(Op.MOD) && residue.argument(1).equals(modulus)
        ? residue.argument(0)
        : residue;
  }

  /**
   * A modulus divides 0, and no other number that is nearer to 0 than it.
   *
   * @param divided holds just if the modulus divides the number
   */
  static Term isZero(Term number, Term modulus, Term divided) {
    Term zero = Logic.equal(number, Ints.ZERO);
    Term small = Logic.and(Ints.less(Ints.negate(modulus), number), Ints.less(number, modulus));
    return Logic.and(Logic.implies(zero, divided), Logic.implies(Logic.and(small, divided), zero));
  }

  /** Returns the moduli of the reductions that the term equates with something. */
  static List<Term> moduli(Term term) {
    return term.is(Op.EQUAL) && term.argument(0).sort() == Sort.INT
        ? Ints.monomials(term.argument(0)).keySet().stream()
            .filter(part -> part.is(Op.MOD) && !Ints.isConstant(part.argument(1)))
            .map(part -> part.argument(1))
            .toList()
        : List.of();
  }

  static List<Term> axioms(Set<Term> terms) {
    List<Term> axioms = new ArrayList<>();
    for (Term modulus : terms.stream().flatMap(one -> moduli(one).stream()).distinct().toList()) {
      List<Term> numbers =
          terms.stream()
              .filter(term -> moduli(term).contains(modulus))
              .limit(MOST_EQUATIONS)
              .map(term -> term.argument(0))
              .toList();
      List<Term> facts = new ArrayList<>();
      for (Term number : numbers) {
        Term plain = plain(number, modulus);
        facts.add(isZero(number, modulus, isMultiple(number, modulus)));
        // The solver may find two polynomials equal only where one has the other sign.
        facts.add(
            Logic.equal(
                Logic.equal(Ints.mod(plain, modulus), Ints.ZERO),
                Logic.equal(Ints.mod(Ints.negate(plain), modulus), Ints.ZERO)));
        numbers.forEach(other -> facts.addAll(eliminations(plain, plain(other, modulus), modulus)));
      }
      axioms.add(Logic.implies(Ints.less(Ints.ZERO, modulus), Logic.and(facts)));
    }
    return axioms;
  }

  /**
   * Takes from the other the multiple of the first that rids it of a variable. Any multiple is
   * sound.
   */
  private static List<Term> eliminations(Term first, Term other, Term modulus) {
    return Linear.of(other).stream()
        .filter(
            line -> !first.equals(other) && coefficient(first, line).abs().equals(BigInteger.ONE))
        .map(
            line ->
                Ints.minus(
                    other, Ints.scale(Ints.times(line.slope(), first), coefficient(first, line))))
        .distinct()
        .map(
            rest ->
                Logic.implies(
                    isMultiple(first, modulus),
                    Logic.equal(isMultiple(other, modulus), isMultiple(rest, modulus))))
        .toList();
  }

  private static BigInteger coefficient(Term polynomial, Linear line) {
    return Ints.monomials(polynomial).getOrDefault(line.variable(), BigInteger.ZERO);
  }
}
