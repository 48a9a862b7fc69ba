package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.In;
import dev.hopcheck.annotations.OneToOne;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;

/** A way to write a nonce N and a counter into one block, so that no two pairs share a block. */
public interface CounterLayout<N> {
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

  /** Returns the block of a nonce and a counter. */
  @OneToOne("pairs")
  @In("blocks")
  Bits pack(Pair<N, Integer> pair);

  /** Returns all pairs of a nonce and a counter. */
  default Domain<Pair<N, Integer>> pairs() {
    return Domain.pairs(nonces(), Domain.range(0, counters() - 1));
  }

  /** Returns all strings of a block's length. */
  default Domain<Bits> blocks() {
    return Domain.bits(blockLength());
  }
}
