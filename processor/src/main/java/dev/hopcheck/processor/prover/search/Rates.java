package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Guesses that a measure of the state, such as the size of a table, grows no faster than the number
 * of queries times some rate.
 *
 * @param start the most that a constructor has been seen to give a measure
 * @param step the most that one query has been seen to add to one
 */
record Rates(int start, int step) {
  static final Rates FIRST = new Rates(0, 1);
  private static final int HIGHEST = 24;

  /** Returns rates that also allow for this growth, as far as any do. */
  Rates allowing(int growth, boolean atFirst) {
    int capped = Math.min(growth, HIGHEST);
    return atFirst
        ? new Rates(Math.max(start, capped), step)
        : new Rates(start, Math.max(step, capped));
  }

  /** Returns guesses about a counter, or about the size of a table. */
  List<Invariant> of(Term counter, Optional<Term> asked) {
    return limits(asked).stream()
        .<Invariant>map(limit -> new Invariant.Holds(Ints.atMost(counter, limit)))
        .toList();
  }

  private List<Term> limits(Optional<Term> asked) {
    List<Term> limits = new ArrayList<>();
    for (int rate = 0; rate <= (asked.isPresent() ? step : 0); rate++) {
      // What happens only once, behind a flag, is paid for like a constructor's work.
      for (int offset = 0; offset <= start + (rate < step ? step : 0); offset++) {
        limits.add(
            Ints.plus(
                Ints.scale(asked.orElse(Ints.ZERO), BigInteger.valueOf(rate)), Ints.of(offset)));
      }
    }
    return limits;
  }
}
