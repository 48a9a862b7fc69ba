package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.In;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/** A public-key encryption scheme with public keys P and secret keys S. It need not be correct. */
public interface PubEnc<P, S, M, C> {
  /** Returns all messages. */
  Domain<M> messages();

  /** Returns all ciphertexts. */
  Domain<C> ciphertexts();

  /** Returns a message's length, which encryption need not hide. */
  @Deterministic
  int length(M message);

  /** Samples a public key with its secret key. */
  Pair<P, S> keyGen();

  /** Encrypts. */
  @In("ciphertexts")
  C encrypt(P publicKey, M message);

  /** Decrypts, or rejects the ciphertext. */
  @Deterministic
  Optional<M> decrypt(S secretKey, C ciphertext);

  /** Returns whether two messages may be the two sides of one challenge. */
  default boolean equallyLong(M left, M right) {
    return length(left) == length(right);
  }
}
