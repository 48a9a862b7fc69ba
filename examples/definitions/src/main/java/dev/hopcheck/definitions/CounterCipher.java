package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;

/** Enciphers the block that holds a nonce and a counter, as {@link CounterMode} needs. */
public record CounterCipher<K, N>(BlockCipher<K> cipher, CounterLayout<N> layout)
    implements CounterPrf<K, N> {
  /** Rejects a layout whose blocks are not the cipher's. */
  public CounterCipher {
    if (cipher.blockLength() != layout.blockLength()) {
      throw new IllegalArgumentException("the cipher and the layout differ in a block's length");
    }
  }

  @Override
  public Domain<N> nonces() {
    return layout.nonces();
  }

  @Override
  public int counters() {
    return layout.counters();
  }

  @Override
  public int blockLength() {
    return cipher.blockLength();
  }

  @Override
  public K keyGen() {
    return cipher.keyGen();
  }

  @Override
  public Bits eval(K key, Pair<N, Integer> input) {
    return cipher.eval(key, layout.pack(input));
  }
}
