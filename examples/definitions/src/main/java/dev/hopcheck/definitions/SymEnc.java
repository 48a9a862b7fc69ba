package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.In;
import dev.hopcheck.runtime.Domain;
import java.util.Optional;

/**
 * A symmetric encryption scheme with keys K, messages M and ciphertexts C. It need not be correct.
 */
public interface SymEnc<K, M, C> {
  /** Returns all messages. */
  Domain<M> messages();

  /** Returns all ciphertexts. */
  Domain<C> ciphertexts();

  /** Returns a message's length, which encryption need not hide. */
  @Deterministic
  int length(M message);

  /** Returns the ciphertexts that a message of this length should look like one of. */
  Domain<C> ciphertextsFor(int length);

  /** Samples a key. */
  K keyGen();

  /** Encrypts. */
  @In("ciphertexts")
  C encrypt(K key, M message);

  /** Decrypts, or rejects the ciphertext. */
  @Deterministic
  Optional<M> decrypt(K key, C ciphertext);

  /** Returns whether two messages may be the two sides of one challenge. */
  default boolean equallyLong(M left, M right) {
    return length(left) == length(right);
  }
}
