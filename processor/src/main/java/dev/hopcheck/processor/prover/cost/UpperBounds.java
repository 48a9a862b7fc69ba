package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Linear;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Bounds a number from above in the parameters alone. It replaces one open factor after another by
 * what a known inequality, or the factor's own operator, says of it.
 */
final class UpperBounds {
  /** A limit this large only says that a number is an {@code int}. */
  private static final BigInteger VACUOUS = BigInteger.ONE.shiftLeft(29);

  private static final int MOST_STEPS = 400;

  private final CostParameters parameters;

  /** Polynomials that are at most 0. */
  private final List<Term> facts = new ArrayList<>();

  private int steps;

  private UpperBounds(CostParameters parameters, List<Term> known) {
    this.parameters = parameters;
    for (Term formula : known) {
      for (Term one : Logic.conjuncts(formula)) {
        if (one.is(Term.Op.AT_MOST_ZERO)) {
          facts.add(one.argument(0));
        } else if (one.is(Term.Op.NOT) && one.argument(0).is(Term.Op.AT_MOST_ZERO)) {
          facts.add(Ints.minus(Ints.ONE, one.argument(0).argument(0)));
        } else if (one.is(Term.Op.EQUAL) && one.argument(0).sort() == Sort.INT) {
          facts.add(one.argument(0));
          facts.add(Ints.negate(one.argument(0)));
        }
      }
    }
  }

  /** Returns the least bound that it finds, given the formulas. */
  static Optional<Term> of(Term number, List<Term> known, CostParameters parameters) {
    return new UpperBounds(parameters, known).above(number, Set.of());
  }

  private Optional<Term> above(Term number, Set<Term> gone) {
    List<Linear> open = open(number);
    if (open.isEmpty()) {
      return Optional.of(number);
    }
    Linear line = open.get(0);
    boolean rises = Formulas.isAtMost(Ints.ZERO, line.slope());
    if (++steps > MOST_STEPS || (!rises && !Formulas.isAtMost(line.slope(), Ints.ZERO))) {
      return Optional.empty();
    }
    Set<Term> more = new HashSet<>(gone);
    more.add(line.variable());
    Stream<Term> stated =
        facts.stream()
            .flatMap(fact -> limit(fact, line.variable(), rises).stream())
            .filter(limit -> Collections.disjoint(more, Term.subterms(List.of(limit))));
    return Stream.concat(stated, own(line.variable(), rises, more).stream())
        .filter(limit -> !isVacuous(limit, line))
        .map(limit -> Ints.plus(Ints.times(line.slope(), limit), line.offset()))
        .distinct()
        .sorted(Comparator.comparing(next -> open(next).size()))
        .flatMap(next -> above(next, more).stream())
        .reduce(this::better);
  }

  /** Java's wrapping adds a large offset, and takes it off again. */
  private static boolean isVacuous(Term limit, Linear line) {
    Term shifted = Ints.plus(limit, line.variable().is(Term.Op.MOD) ? line.offset() : Ints.ZERO);
    return Stream.of(limit, shifted)
        .allMatch(one -> Ints.constant(one).abs().compareTo(VACUOUS) >= 0);
  }

  private List<Linear> open(Term number) {
    return Linear.of(number).stream().filter(one -> !parameters.isClosed(one.variable())).toList();
  }

  private Term better(Term a, Term b) {
    if (parameters.isHuge(a) != parameters.isHuge(b)) {
      return parameters.isHuge(a) ? b : a;
    }
    // Of two that do not compare, the one with fewer factors is likelier to be tight.
    return Term.subterms(List.of(b)).size() < Term.subterms(List.of(a)).size()
            && !Ints.isConstant(b)
        ? Formulas.smaller(b, a)
        : Formulas.smaller(a, b);
  }

  /** Solves {@code fact <= 0} for the factor. */
  private static Optional<Term> limit(Term fact, Term factor, boolean upper) {
    for (Linear line : Linear.of(fact)) {
      Term slope = upper ? line.slope() : Ints.negate(line.slope());
      if (line.variable().equals(factor) && Formulas.isAtMost(Ints.ONE, slope)) {
        return Optional.of(Ints.div(upper ? Ints.negate(line.offset()) : line.offset(), slope));
      }
    }
    return Optional.empty();
  }

  /** Returns the limits that a factor has whatever is known. */
  private List<Term> own(Term factor, boolean upper, Set<Term> gone) {
    List<Term> limits = new ArrayList<>();
    Optional.ofNullable(upper ? factor.interval().max() : factor.interval().min())
        .ifPresent(end -> limits.add(Ints.of(end)));
    if (!upper) {
      return limits;
    }
    if (factor.is(Term.Op.DIV)) {
      Term divisor = factor.argument(1);
      above(factor.argument(0), gone)
          .map(
              most ->
                  parameters.areClosed(divisor)
                      ? Formulas.quotient(most, divisor)
                      : Formulas.larger(most, Ints.ZERO))
          .ifPresent(limits::add);
    } else if (factor.is(Term.Op.MOD)) {
      limits.add(Ints.minus(factor.argument(1), Ints.ONE));
      if (Formulas.isAtMost(Ints.ZERO, factor.argument(0))) {
        limits.add(factor.argument(0));
      }
    } else if (factor.is(Term.Op.ITE)) {
      above(factor.argument(1), gone)
          .flatMap(yes -> above(factor.argument(2), gone).map(no -> Formulas.larger(yes, no)))
          .ifPresent(limits::add);
    } else if (factor.is(Term.Op.APPLY) && factor.symbol().sized()) {
      limits.add(Ints.minus(factor.argument(0), Ints.ONE));
    }
    return limits;
  }
}
