package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;

/**
 * A signature scheme with public keys P, secret keys S and signatures T. It need not be correct.
 */
public interface Signature<P, S, M, T> {
  /** Returns all messages. */
  Domain<M> messages();

  /** Returns all signatures. */
  Domain<T> signatures();

  /** Samples a public key with its secret key. */
  Pair<P, S> keyGen();

  /** Signs. */
  T sign(S secretKey, M message);

  /** Returns whether the signature is accepted. */
  @Deterministic
  boolean verify(P publicKey, M message, T signature);
}
