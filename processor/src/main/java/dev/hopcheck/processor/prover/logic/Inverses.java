package dev.hopcheck.processor.prover.logic;

import java.util.Optional;

/**
 * Inverses modulo a prime. All that the solver learns of one is what follows from x · inverse(x) =
 * 1, where the prime does not divide x.
 */
public final class Inverses {
  private static final int MOST_FACTORS = 8;

  /** Its arguments are the prime and x. Where x has no inverse, it is any residue. */
  public static final Symbol INVERSE = Symbol.below(Name.root("inverse"), Symbol.Role.OPAQUE);

  /** Wherever the guard holds, the prime divides this number just if it divides another. */
  record Cleared(Term guard, Term number) {}

  private Inverses() {}

  /**
   * Clears the denominators of a polynomial. If it is u · inverse(x) + v, then x times it is u + x
   * · v, and a factor x other than 0 does not change whether it is 0.
   */
  static Cleared clear(Term polynomial, Term prime) {
    Term guard = Logic.TRUE;
    Term number = Congruences.plain(polynomial, prime);
    for (int i = 0; i < MOST_FACTORS; i++) {
      Optional<Linear> line =
          Linear.of(number).stream()
              .filter(one -> isInverse(one.variable()) && one.variable().argument(0).equals(prime))
              .findFirst();
      if (line.isEmpty()) {
        break;
      }
      Term x = line.get().variable().argument(1);
      guard = Logic.and(guard, Ints.less(Ints.ZERO, Ints.mod(x, prime)));
      number =
          Congruences.plain(
              Ints.plus(line.get().slope(), Ints.times(x, line.get().offset())), prime);
    }
    return new Cleared(guard, number);
  }

  public static boolean isInverse(Term term) {
    return term.is(Term.Op.APPLY) && term.symbol().equals(INVERSE);
  }
}
