package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.In;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;

/** A function with keys K from blocks to blocks, and one that is meant to undo it. */
public interface BlockCipher<K> extends Prf<K, Bits, Bits> {
  /** Returns the length of a block. */
  @Deterministic
  @Range(min = 1, max = 1 << 15)
  int blockLength();

  /** Deciphers a block. */
  @Deterministic
  @In("inputs")
  Bits invert(K key, Bits block);

  @Override
  default Domain<Bits> inputs() {
    return Domain.bits(blockLength());
  }

  @Override
  default Domain<Bits> outputs() {
    return inputs();
  }
}
