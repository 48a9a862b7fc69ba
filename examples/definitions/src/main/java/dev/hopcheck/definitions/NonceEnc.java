package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.runtime.Domain;
import java.util.Optional;

/** Deterministic encryption with keys K, nonces N, messages M and ciphertexts C. */
public interface NonceEnc<K, N, M, C> {
  /** Returns all nonces. */
  Domain<N> nonces();

  /** Returns all messages. */
  Domain<M> messages();

  /** Returns a message's length, which encryption need not hide. */
  @Deterministic
  int length(M message);

  /** Returns the ciphertexts that a message of this length should look like one of. */
  Domain<C> ciphertextsFor(int length);

  /** Samples a key. */
  K keyGen();

  /** Encrypts. The sender must not use a nonce twice. */
  @Deterministic
  C encrypt(K key, N nonce, M message);

  /** Decrypts, or rejects the ciphertext. */
  @Deterministic
  Optional<M> decrypt(K key, N nonce, C ciphertext);
}
