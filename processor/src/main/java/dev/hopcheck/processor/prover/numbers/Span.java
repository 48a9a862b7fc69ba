package dev.hopcheck.processor.prover.numbers;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** The integers from one to another. A truth is 0 or 1. */
record Span(BigInteger min, BigInteger max) {
  static final Span FALSE = of(BigInteger.ZERO);
  static final Span TRUE = of(BigInteger.ONE);
  private static final Span EITHER = new Span(BigInteger.ZERO, BigInteger.ONE);

  static Span of(BigInteger value) {
    return new Span(value, value);
  }

  /**
   * Returns a span that holds each value of a term, where the named symbols lie in theirs. If those
   * are single values, so is the result. A number that depends on anything else has no span.
   */
  static Optional<Span> of(Term term, Map<Term, Span> symbols) {
    Optional<Span> span =
        term.is(Term.Op.APPLY) ? Optional.ofNullable(symbols.get(term)) : compute(term, symbols);
    return term.sort() == Sort.BOOL ? span.or(() -> Optional.of(EITHER)) : span;
  }

  private static Optional<Span> compute(Term term, Map<Term, Span> symbols) {
    List<Span> parts = new ArrayList<>();
    term.arguments().forEach(part -> of(part, symbols).ifPresent(parts::add));
    if (parts.size() < term.arguments().size()) {
      return Optional.empty();
    }
    return switch (term.op()) {
      case TRUE, AND, PRODUCT -> Optional.of(parts.stream().reduce(TRUE, Span::times));
      case NOT -> Optional.of(TRUE.minus(parts.get(0)));
      case ITE ->
          Optional.of(
              parts.get(0).equals(EITHER)
                  ? parts.get(1).union(parts.get(2))
                  : parts.get(parts.get(0).equals(TRUE) ? 1 : 2));
      case AT_MOST_ZERO -> Optional.of(parts.get(0).isAtMost(FALSE));
      case EQUAL ->
          Optional.of(
              parts.get(0).isAtMost(parts.get(1)).times(parts.get(1).isAtMost(parts.get(0))));
      case SUM -> {
        Map<Term, BigInteger> factors = Ints.monomials(term);
        Span sum = of(Ints.constant(term));
        for (int i = 0; i < parts.size(); i++) {
          sum = sum.plus(parts.get(i).times(of(requireNonNull(factors.get(term.argument(i))))));
        }
        yield Optional.of(sum);
      }
      case DIV -> parts.get(0).over(parts.get(1));
      case MOD ->
          parts
              .get(0)
              .over(parts.get(1))
              .map(times -> parts.get(0).minus(times.times(parts.get(1))));
      default -> Optional.empty();
    };
  }

  boolean isSingle() {
    return min.equals(max);
  }

  private Span plus(Span other) {
    return new Span(min.add(other.min), max.add(other.max));
  }

  private Span minus(Span other) {
    return new Span(min.subtract(other.max), max.subtract(other.min));
  }

  private Span times(Span other) {
    return corners(other, BigInteger::multiply);
  }

  /** It rounds down, and only a positive divisor has a meaning. */
  private Optional<Span> over(Span other) {
    return other.min.signum() <= 0
        ? Optional.empty()
        : Optional.of(corners(other, (a, b) -> a.subtract(a.mod(b)).divide(b)));
  }

  /** The operation is monotone in each argument, so its extremes lie at the corners. */
  private Span corners(Span other, BinaryOperator<BigInteger> operation) {
    return of(operation.apply(min, other.min))
        .union(of(operation.apply(min, other.max)))
        .union(of(operation.apply(max, other.min)))
        .union(of(operation.apply(max, other.max)));
  }

  private Span union(Span other) {
    return new Span(min.min(other.min), max.max(other.max));
  }

  private Span isAtMost(Span other) {
    return max.compareTo(other.min) <= 0 ? TRUE : min.compareTo(other.max) > 0 ? FALSE : EITHER;
  }
}
