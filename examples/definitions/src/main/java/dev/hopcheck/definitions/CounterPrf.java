package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;

/** A PRF from a nonce N and a counter to a block. */
public interface CounterPrf<K, N> extends Prf<K, Pair<N, Integer>, Bits> {
  /** Returns all nonces. */
  Domain<N> nonces();

  /** Returns how many values the counter has, from 0 on. */
  @Deterministic
  @Range(min = 1, max = 1 << 15)
  int counters();

  /** Returns the length of a block. */
  @Deterministic
  @Range(min = 1, max = 1 << 15)
  int blockLength();

  @Override
  default Domain<Pair<N, Integer>> inputs() {
    return Domain.pairs(nonces(), Domain.range(0, counters() - 1));
  }

  @Override
  default Domain<Bits> outputs() {
    return Domain.bits(blockLength());
  }
}
