package dev.hopcheck.processor.prover.search;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.kernel.QueryCounters;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Guesses that a measure of the state, such as the size of a table, grows no faster than the number
 * of queries times a rate for each counter.
 *
 * @param start the most that a constructor has been seen to give a measure
 * @param step the most that one query has been seen to add to one
 */
record Rates(int start, int step) {
  static final Rates FIRST = new Rates(0, 1);
  private static final int HIGHEST = 24;
  private static final int MOST_MIXTURES = 125;

  /** Returns rates that also allow for this growth, as far as any do. */
  Rates allowing(int growth, boolean atFirst) {
    int capped = Math.min(growth, HIGHEST);
    return atFirst
        ? new Rates(Math.max(start, capped), step)
        : new Rates(start, Math.max(step, capped));
  }

  /** Returns guesses about a counter, or about the size of a table. */
  List<Invariant> of(Term counter, List<Term> asked) {
    return limits(asked).stream()
        .<Invariant>map(limit -> new Invariant.Holds(Ints.atMost(counter, limit)))
        .toList();
  }

  /** Returns inner bounds, such as q * n, with the queries so far in place of the outer bounds. */
  static List<Term> shares(Collection<Term> inner, Map<String, Term> outer) {
    Map<Term, Term> asked = new HashMap<>();
    outer.forEach(
        (counter, most) -> {
          if (most.is(Symbol.Role.PARAMETER)) {
            asked.put(most, QueryCounters.variable(counter));
          }
        });
    return new Substitution(asked::get)
        .all(inner.stream().filter(most -> most.mentions(Term.Op.PRODUCT)).toList());
  }

  private List<Term> limits(List<Term> asked) {
    Set<Term> growths = new LinkedHashSet<>();
    if (Math.pow(step + 1, asked.size()) <= MOST_MIXTURES) {
      growths.addAll(sums(asked, IntStream.rangeClosed(0, step).boxed().toList()));
    } else {
      IntStream.rangeClosed(1, step).forEach(rate -> growths.addAll(sums(asked, List.of(0, rate))));
    }
    Term steepest = Ints.times(QueryCounters.variable(QueryBounds.ALL), Ints.of(step));
    List<Term> limits = new ArrayList<>();
    for (Term growth : growths) {
      // What happens only once, behind a flag, is paid for like a constructor's work.
      for (int offset = 0; offset <= start + (growth.equals(steepest) ? 0 : step); offset++) {
        limits.add(Ints.plus(growth, Ints.of(offset)));
      }
    }
    return limits;
  }

  /** Returns each sum of the counters with such rates. */
  private static List<Term> sums(List<Term> asked, List<Integer> rates) {
    List<Term> sums = List.of(Ints.ZERO);
    for (Term counter : asked) {
      sums =
          sums.stream()
              .flatMap(
                  sum ->
                      rates.stream()
                          .map(
                              rate ->
                                  Ints.plus(sum, Ints.scale(counter, BigInteger.valueOf(rate)))))
              .toList();
    }
    return sums;
  }
}
