package dev.hopcheck.processor.prover.logic;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Bounds on an integer, both included. A missing bound is infinite. */
public record Interval(@Nullable BigInteger min, @Nullable BigInteger max) {
  public static final Interval ALL = new Interval(null, null);
  public static final Interval BIT = of(0, 1);
  public static final Interval INT = of(Integer.MIN_VALUE, Integer.MAX_VALUE);
  public static final Interval LENGTH = of(0, Integer.MAX_VALUE);
  public static final Interval NATURAL = new Interval(BigInteger.ZERO, null);
  public static final Interval LONG = of(Long.MIN_VALUE, Long.MAX_VALUE);

  public static Interval of(long min, long max) {
    return new Interval(BigInteger.valueOf(min), BigInteger.valueOf(max));
  }

  public boolean isWithin(Interval other) {
    return (other.min == null || (min != null && min.compareTo(other.min) >= 0))
        && (other.max == null || (max != null && max.compareTo(other.max) <= 0));
  }

  Interval plus(Interval other) {
    return new Interval(
        both(min, other.min, BigInteger::add), both(max, other.max, BigInteger::add));
  }

  Interval union(Interval other) {
    return new Interval(
        both(min, other.min, BigInteger::min), both(max, other.max, BigInteger::max));
  }

  Interval times(Interval other) {
    if (min == null || other.min == null) {
      return ALL;
    }
    if (max == null || other.max == null) {
      return min.signum() < 0 || other.min.signum() < 0
          ? ALL
          : new Interval(min.multiply(other.min), null);
    }
    List<BigInteger> corners =
        List.of(
            min.multiply(other.min),
            min.multiply(other.max),
            max.multiply(other.min),
            max.multiply(other.max));
    return new Interval(Collections.min(corners), Collections.max(corners));
  }

  private static @Nullable BigInteger both(
      @Nullable BigInteger a, @Nullable BigInteger b, BinaryOperator<BigInteger> combine) {
    return a == null || b == null ? null : combine.apply(a, b);
  }
}
