package dev.hopcheck.processor.prover.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the normal forms of {@link BitStrings} take for granted. A term that breaks it may change
 * its meaning under a substitution. Running code shows it on each path, and the kernel shows it of
 * the terms in a certificate.
 */
public final class WellFormed {
  private final Map<Term, Term> done = new HashMap<>();

  private WellFormed() {}

  /** Returns the formula that all parts that the term's value depends on are well formed. */
  public static Term of(Term term) {
    return new WellFormed().visit(term);
  }

  private Term visit(Term term) {
    if (!term.mentions(Term.Op.XOR)
        && !term.mentions(Term.Op.CONCAT)
        && !term.mentions(Term.Op.SLICE)
        && !term.mentions(Symbol.Role.RANDOM_FUNCTION)) {
      return Logic.TRUE;
    }
    Term formula = done.get(term);
    if (formula == null) {
      formula = Logic.and(ofParts(term), ofOperator(term));
      done.put(term, formula);
    }
    return formula;
  }

  private Term ofParts(Term term) {
    List<Term> parts = term.arguments().stream().map(this::visit).toList();
    Term all = Logic.and(parts);
    if (term.is(Term.Op.ITE)) {
      return Logic.and(parts.get(0), Logic.ite(term.argument(0), parts.get(1), parts.get(2)));
    }
    if (!term.is(Term.Op.AND) || all.equals(Logic.TRUE)) {
      return all;
    }
    // One conjunct that is well formed and false settles it.
    for (int i = 0; i < parts.size(); i++) {
      all = Logic.or(all, Logic.and(parts.get(i), Logic.not(term.argument(i))));
    }
    return all;
  }

  private static Term ofOperator(Term term) {
    List<Term> demands = new ArrayList<>();
    for (int i = 0; i < term.arguments().size(); i++) {
      Term part = term.argument(i);
      if (term.is(Symbol.Role.RANDOM_FUNCTION) && part.sort() == Sort.BITS) {
        // In a key, a string follows its length.
        boolean follows = i > 0 && term.argument(i - 1).sort() == Sort.INT;
        demands.add(
            follows ? Logic.equal(term.argument(i - 1), BitStrings.length(part)) : Logic.FALSE);
      } else if (term.is(Term.Op.XOR)) {
        demands.add(Logic.equal(BitStrings.length(part), BitStrings.length(term)));
      } else if (term.is(Term.Op.CONCAT)) {
        demands.add(Ints.atMost(Ints.ZERO, BitStrings.length(part)));
      }
    }
    return term.is(Term.Op.SLICE) ? liesInside(term) : Logic.and(demands);
  }

  private static Term liesInside(Term slice) {
    Term end = Ints.plus(slice.argument(1), slice.argument(2));
    return Logic.or(
        Ints.atMost(slice.argument(2), Ints.ZERO),
        Logic.and(
            Ints.atMost(Ints.ZERO, slice.argument(1)),
            Ints.atMost(end, BitStrings.length(slice.argument(0)))));
  }
}
