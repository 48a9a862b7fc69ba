package dev.hopcheck.processor.prover.numbers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.report.result.RealNumbers;
import dev.hopcheck.runtime.Fraction;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The error term as one number of queries varies, and all other values stay. */
record QueryAxis(ProvedBound bound, Map<Term, Span> values, Term queries) {
  /** Where the theorem sets no limit, the search ends here. */
  private static final BigInteger FARTHEST = BigInteger.ONE.shiftLeft(4096);

  private static final int MOST_STEPS = 20_000;
  private static final int MOST_POINTS = 32;
  private static final int BITS_BEYOND = 16;

  /** Returns the largest number that meets the target, unless the search takes too long. */
  Optional<RealNumbers.Allowance> allowance(Fraction target) {
    return largest(target)
        .map(
            found ->
                new RealNumbers.Allowance(
                    queries.toString(),
                    found.map(BigInteger::toString).orElse(null),
                    found.filter(last()::equals).isPresent()));
  }

  /**
   * The term need not grow with the queries. So ranges are tried from the top, and one is dropped
   * only if all of it misses the target or the precondition.
   */
  private Optional<Optional<BigInteger>> largest(Fraction target) {
    Deque<Span> open = new ArrayDeque<>();
    open.push(new Span(requireNonNull(queries.interval().min()), last()));
    for (int step = 0; step < MOST_STEPS && !open.isEmpty(); step++) {
      Span range = open.pop();
      Map<Term, Span> at = with(range);
      if (bound.precondition(at).equals(Span.FALSE) || bound.leastError(at).compareTo(target) > 0) {
        continue;
      }
      if (errorAt(range.max()).filter(error -> error.compareTo(target) <= 0).isPresent()) {
        return Optional.of(Optional.of(range.max()));
      }
      if (!range.isSingle()) {
        BigInteger middle = middle(range);
        open.push(new Span(range.min(), middle));
        open.push(new Span(middle.add(BigInteger.ONE), range.max()));
      }
    }
    return open.isEmpty() ? Optional.of(Optional.empty()) : Optional.empty();
  }

  /** A wide range is halved by its number of bits. */
  private static BigInteger middle(Span range) {
    int low = range.min().bitLength();
    int high = range.max().bitLength();
    return range.min().signum() > 0 && high > low + 2
        ? BigInteger.ONE.shiftLeft((low + high) / 2)
        : range.min().add(range.max()).shiftRight(1);
  }

  /** Returns the term at powers of two, until it reaches 1 or the theorem ends. */
  Optional<RealNumbers.Curve> curve() {
    BigInteger end =
        largest(Fraction.ONE)
            .flatMap(found -> found)
            .filter(most -> !most.equals(FARTHEST))
            .orElse(given().shiftLeft(BITS_BEYOND))
            .max(given());
    Set<BigInteger> samples = new TreeSet<>(List.of(given(), end));
    for (int i = 0; i <= MOST_POINTS; i++) {
      samples.add(BigInteger.ONE.shiftLeft(Math.max(0, end.bitLength() - 1) * i / MOST_POINTS));
    }
    List<RealNumbers.Point> points = new ArrayList<>();
    for (BigInteger number : samples) {
      Optional<RealNumbers.Point> point = point(number);
      if (point.isPresent()) {
        points.add(point.get());
      } else if (number.compareTo(given()) < 0) {
        // The line must not cross values that the theorem leaves out.
        points.clear();
      } else {
        break;
      }
    }
    return point(given())
        .filter(unused -> points.size() > 1)
        .map(at -> new RealNumbers.Curve(queries.toString(), at, points));
  }

  private Optional<RealNumbers.Point> point(BigInteger number) {
    return errorAt(number)
        .filter(error -> error.signum() > 0 && number.signum() > 0)
        .map(
            error ->
                new RealNumbers.Point(
                    NumberText.atLeast(NumberText.whole(number)).log2(),
                    NumberText.atLeast(error).log2()));
  }

  private Optional<Fraction> errorAt(BigInteger number) {
    return bound.error(with(Span.of(number)));
  }

  private BigInteger given() {
    return requireNonNull(values.get(queries)).min();
  }

  private BigInteger last() {
    return requireNonNullElse(queries.interval().max(), FARTHEST.max(given()));
  }

  private Map<Term, Span> with(Span range) {
    Map<Term, Span> all = new HashMap<>(values);
    all.put(queries, range);
    return all;
  }
}
