package dev.hopcheck.runtime;

import dev.hopcheck.internal.run.Coins;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The coins of a game. A check tries every outcome of every draw. Outside a check the draws come
 * from {@link java.security.SecureRandom}.
 */
public final class Sample {
  private Sample() {}

  /** Returns a fair coin. */
  public static boolean bit() {
    return below(2) == 1;
  }

  /** Returns a uniform number from 0 to {@code bound - 1}. */
  public static int below(int bound) {
    return Coins.sampled(bound, Coins.below(bound));
  }

  /** Returns a uniform string of this many bits. */
  public static Bits bits(int length) {
    return Domain.bits(length).sample();
  }

  /** Returns a uniform element of the domain that is not among the excluded ones. */
  public static <T> T outside(Domain<T> domain, Collection<? extends T> excluded) {
    List<BigInteger> skipped =
        excluded.stream()
            .map(domain::indexOf)
            .flatMap(Optional::stream)
            .distinct()
            .sorted()
            .toList();
    BigInteger left = domain.size().subtract(BigInteger.valueOf(skipped.size()));
    if (left.signum() == 0) {
      throw new IllegalArgumentException("every element of " + domain + " is excluded");
    }
    BigInteger index = Coins.below(left);
    for (BigInteger skip : skipped) {
      if (skip.compareTo(index) <= 0) {
        index = index.add(BigInteger.ONE);
      }
    }
    return Coins.sampled(domain, domain.get(index));
  }

  /** Returns a uniform function among all those from one domain to the other. */
  public static <A, B> RandomFunction<A, B> function(Domain<A> inputs, Domain<B> outputs) {
    return completing(Map.of(), inputs, outputs);
  }

  /** Returns a uniform function among those that agree with a cache. */
  public static <A, B> RandomFunction<A, B> completing(
      Map<A, B> cache, Domain<A> inputs, Domain<B> outputs) {
    return new RandomFunction<>(inputs, outputs, cache);
  }
}
