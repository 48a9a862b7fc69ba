package dev.hopcheck.processor.prover.logic;

import dev.hopcheck.processor.prover.logic.Term.Op;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Formulas. */
public final class Logic {
  public static final Term TRUE = Term.make(Op.TRUE, Sort.BOOL);
  public static final Term FALSE = Term.make(Op.NOT, Sort.BOOL, TRUE);

  private Logic() {}

  public static Term of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Term not(Term formula) {
    return formula.is(Op.NOT) ? formula.argument(0) : Term.make(Op.NOT, Sort.BOOL, formula);
  }

  public static Term and(Term... formulas) {
    return and(List.of(formulas));
  }

  public static Term and(Collection<Term> formulas) {
    List<Term> all = new ArrayList<>();
    for (Term formula : formulas) {
      all.addAll(conjuncts(formula));
    }
    Collections.sort(all);
    List<Term> parts = new ArrayList<>(all.size());
    for (Term part : all) {
      if (part.equals(FALSE)
          || (part.is(Op.NOT) && Collections.binarySearch(all, not(part)) >= 0)) {
        return FALSE;
      }
      if (parts.isEmpty() || !part.equals(parts.get(parts.size() - 1))) {
        parts.add(part);
      }
    }
    if (parts.size() < 2) {
      return parts.isEmpty() ? TRUE : parts.get(0);
    }
    return Term.make(Op.AND, Sort.BOOL, "", parts);
  }

  public static List<Term> conjuncts(Term formula) {
    return formula.is(Op.AND) || formula.is(Op.TRUE) ? formula.arguments() : List.of(formula);
  }

  public static Term or(Term a, Term b) {
    return not(and(not(a), not(b)));
  }

  public static Term implies(Term a, Term b) {
    return or(not(a), b);
  }

  public static Term ite(Term condition, Term yes, Term no) {
    if (condition.equals(TRUE) || yes.equals(no)) {
      return yes;
    }
    if (condition.is(Op.NOT)) {
      return ite(not(condition), no, yes);
    }
    return yes.sort() == Sort.BOOL
        ? or(and(condition, yes), and(not(condition), no))
        : Term.make(Op.ITE, yes.sort(), condition, yes, no);
  }

  /** Compares terms of any one sort. Bit strings of different lengths differ. */
  public static Term equal(Term a, Term b) {
    return switch (a.sort()) {
      case BOOL -> a.equals(b) ? TRUE : ite(a, b, not(b));
      case INT -> Ints.isZero(Ints.minus(a, b));
      case BITS -> and(equal(BitStrings.length(a), BitStrings.length(b)), same(a, b));
      case ATOM -> same(a, b);
    };
  }

  /** Compares tuples of the same sorts. */
  public static Term equal(List<Term> a, List<Term> b) {
    return and(IntStream.range(0, a.size()).mapToObj(i -> equal(a.get(i), b.get(i))).toList());
  }

  /** Compares atoms, or bit strings as endless sequences. */
  public static Term same(Term a, Term b) {
    if (a.equals(b)) {
      return TRUE;
    }
    if (a.is(Op.ONE_BIT) && b.is(Op.ONE_BIT)) {
      return equal(a.argument(0), b.argument(0));
    }
    return a.compareTo(b) < 0
        ? Term.make(Op.EQUAL, Sort.BOOL, a, b)
        : Term.make(Op.EQUAL, Sort.BOOL, b, a);
  }
}
