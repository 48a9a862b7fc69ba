package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;

/**
 * The last block of cipher block chaining with an IV of zeros, for messages of exactly n blocks.
 * One key must not serve for two lengths.
 */
public record CbcMac<K>(BlockCipher<K> cipher, int n) implements Prf<K, Bits, Bits> {
  @Override
  public Domain<Bits> inputs() {
    return Domain.bits(n * cipher.blockLength());
  }

  @Override
  public Domain<Bits> outputs() {
    return cipher.outputs();
  }

  @Override
  public K keyGen() {
    return cipher.keyGen();
  }

  @Override
  public Bits eval(K key, Bits message) {
    int k = cipher.blockLength();
    if (message.length() != n * k) {
      throw new IllegalArgumentException("a message must have " + n * k + " bits");
    }
    Bits last = Bits.zeros(k);
    for (int i = 0; i < n; i++) {
      last = cipher.eval(key, last.xor(message.slice(i * k, (i + 1) * k)));
    }
    return last;
  }
}
