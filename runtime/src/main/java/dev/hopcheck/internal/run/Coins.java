package dev.hopcheck.internal.run;

import java.math.BigInteger;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/** The one source of randomness: the running check if there is one, else {@link SecureRandom}. */
public final class Coins {
  private static final int LONGEST_IN_RUN = 1 << 16;

  private Coins() {}

  /** Loaded on first use, which a check never makes. */
  private static final class Real {
    static final SecureRandom RANDOM = new SecureRandom();
  }

  public static int below(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("no number is at least 0 and below " + bound);
    }
    Run run = Run.current();
    if (run == null) {
      return Real.RANDOM.nextInt(bound);
    }
    CoinSource source = run.source();
    return source == null ? run.draw(bound) : source.below(BigInteger.valueOf(bound)).intValue();
  }

  public static BigInteger below(BigInteger bound) {
    if (bound.bitLength() < Integer.SIZE) {
      return BigInteger.valueOf(below(bound.intValue()));
    }
    CoinSource source = source();
    if (source != null) {
      return source.below(bound);
    }
    if (Run.current() != null) {
      throw Run.refuse(
          Tag.LIMIT, "one draw has " + bound + " outcomes, too many to try; use smaller sizes");
    }
    BigInteger value;
    do {
      value = new BigInteger(bound.bitLength(), Real.RANDOM);
    } while (value.compareTo(bound) >= 0);
    return value;
  }

  /** Returns a result that is on its way to users' code, having shown it to the run's source. */
  public static <T> T sampled(Object input, T result) {
    CoinSource source = source();
    if (source != null) {
      source.sampled(input, result);
    }
    return result;
  }

  /** Shows an operation of users' code to the run's source. */
  public static void performed(String operation) {
    CoinSource source = source();
    if (source != null) {
      source.performed(operation);
    }
  }

  /** Ends a single run before it makes a bit string that would fill the memory. */
  public static void allowLength(int bits) {
    if (bits > LONGEST_IN_RUN && source() != null) {
      throw Run.refuse(Tag.LIMIT, "a bit string is too long");
    }
  }

  private static @Nullable CoinSource source() {
    Run run = Run.current();
    return run == null ? null : run.source();
  }
}
