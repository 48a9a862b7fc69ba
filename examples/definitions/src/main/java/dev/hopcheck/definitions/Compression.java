package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;

/** A function with keys K that takes a chaining value S and a block to the next chaining value. */
public interface Compression<K, S> extends Prf<K, Pair<S, Bits>, S> {
  /** Returns the length of a block. */
  @Deterministic
  @Range(min = 1, max = 1 << 15)
  int blockLength();

  /** Returns the first chaining value. */
  @Deterministic
  S initial();

  @Override
  default Domain<Pair<S, Bits>> inputs() {
    return Domain.pairs(outputs(), Domain.bits(blockLength()));
  }
}
