package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;

/** Hashes a message of n blocks by compressing one after another. */
public record MerkleDamgard<K, S>(Compression<K, S> compression, int n) implements Prf<K, Bits, S> {
  @Override
  public Domain<Bits> inputs() {
    return Domain.bits(n * compression.blockLength());
  }

  @Override
  public Domain<S> outputs() {
    return compression.outputs();
  }

  @Override
  public K keyGen() {
    return compression.keyGen();
  }

  @Override
  public S eval(K key, Bits message) {
    return chain(key, message, n);
  }

  /** Returns the chaining value after so many blocks. */
  public S chain(K key, Bits message, int blocks) {
    return blocks == 0
        ? compression.initial()
        : compression.eval(
            key, new Pair<>(chain(key, message, blocks - 1), block(message, blocks - 1)));
  }

  /** Returns the block with this index. */
  public Bits block(Bits message, int index) {
    int k = compression.blockLength();
    return message.slice(index * k, (index + 1) * k);
  }
}
