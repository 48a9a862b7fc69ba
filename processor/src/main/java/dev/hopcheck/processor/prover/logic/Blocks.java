package dev.hopcheck.processor.prover.logic;

import dev.hopcheck.processor.prover.logic.Term.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * True facts about multiples of a block's size, such as the places i * k in a string of n * k bits.
 */
final class Blocks {
  private Blocks() {}

  /** Returns whether the term is fixed, unknown and never negative. */
  static boolean isSize(Term size) {
    return size.isFixed() && !Ints.isConstant(size) && size.interval().isWithin(Interval.LENGTH);
  }

  /** A quotient by a size counts the whole blocks of that size. */
  static List<Term> ofQuotients(Set<Term> terms) {
    List<Term> facts = new ArrayList<>();
    for (Term term : terms) {
      if (term.is(Op.DIV) && isSize(term.argument(1))) {
        Term size = term.argument(1);
        Term rest = Ints.minus(term.argument(0), Ints.times(term, size));
        facts.add(Logic.implies(Ints.less(Ints.ZERO, size), Ints.isIndex(rest, size)));
      }
    }
    return facts;
  }

  /**
   * Gives the signs of the multiples that sums hold, and of the differences of any two products.
   */
  static Set<Term> ofMultiples(Set<Term> terms) {
    Map<Term, Map<Term, Term>> factors = new LinkedHashMap<>();
    for (Term term : terms) {
      for (int i = 0; term.is(Op.PRODUCT) && term.arguments().size() == 2 && i < 2; i++) {
        if (isSize(term.argument(i))) {
          factors
              .computeIfAbsent(
                  term.argument(i), size -> new LinkedHashMap<>(Map.of(size, Ints.ONE)))
              .put(term, term.argument(1 - i));
        }
      }
    }
    Set<Term> facts = new LinkedHashSet<>();
    factors.forEach(
        (size, byMultiple) -> {
          List<Term> all = List.copyOf(byMultiple.values());
          for (int a = 1; a < all.size(); a++) {
            for (int b = 1; b < a; b++) {
              facts.add(sign(Ints.minus(all.get(a), all.get(b)), size));
            }
          }
          for (Term term : terms) {
            if (term.is(Op.SUM)
                && term.arguments().stream().filter(byMultiple::containsKey).count() > 1) {
              Term factor = Ints.ZERO;
              for (Map.Entry<Term, BigInteger> part : Ints.monomials(term).entrySet()) {
                factor =
                    Ints.plus(
                        factor,
                        Ints.scale(
                            byMultiple.getOrDefault(part.getKey(), Ints.ZERO), part.getValue()));
              }
              facts.add(sign(factor, size));
            }
          }
        });
    return facts;
  }

  /** The product is at least the size, 0, or at most its negative, as the factor's sign says. */
  private static Term sign(Term factor, Term size) {
    Term product = Ints.times(factor, size);
    return Logic.and(
        Logic.implies(Ints.less(Ints.ZERO, factor), Ints.atMost(size, product)),
        Logic.implies(Ints.less(factor, Ints.ZERO), Ints.atMost(product, Ints.negate(size))),
        Logic.implies(Logic.equal(factor, Ints.ZERO), Logic.equal(product, Ints.ZERO)));
  }
}
