package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.runtime.Domain;

/**
 * A signature scheme for messages of a fixed number of bits, which signs each bit by itself. A key
 * has a slot for each value of each position, with a public part P and a signature part T.
 */
public interface BitwiseSignature<K, P, T> {
  /** Returns the number of bits in a message. */
  @Deterministic
  @Range(min = 1, max = (1 << 30) - 1)
  int length();

  /** Returns all parts of signatures. */
  Domain<T> parts();

  /** Samples a key. */
  K keyGen();

  /** Returns a slot's part of the public key. */
  @Deterministic
  P publicPart(K key, int slot);

  /** Returns a slot's part of a signature. */
  @Deterministic
  T sign(K key, int slot);

  /** Returns whether one part of a signature is accepted. */
  @Deterministic
  boolean verify(P publicPart, T part);

  /** Returns the slot for this bit at this position. */
  static int slot(int position, boolean bit) {
    return 2 * position + (bit ? 1 : 0);
  }
}
