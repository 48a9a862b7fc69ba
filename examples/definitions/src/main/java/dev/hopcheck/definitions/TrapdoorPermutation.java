package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;

/**
 * Functions on X with public keys P and trapdoors S. {@link Permutes} claims that they are
 * permutations which the trapdoor inverts, and {@link TrapdoorOneWay} that nobody else can.
 */
public interface TrapdoorPermutation<P, S, X> {
  /** Returns all points. */
  Domain<X> points();

  /** Samples a public key with its trapdoor. */
  Pair<P, S> keyGen();

  /** Returns the point's image. */
  @Deterministic
  X apply(P publicKey, X point);

  /** Returns the point's preimage. */
  @Deterministic
  X invert(S trapdoor, X point);
}
