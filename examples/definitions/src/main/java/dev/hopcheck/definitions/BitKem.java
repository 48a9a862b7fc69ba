package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.In;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/**
 * A KEM whose public keys, ciphertexts and shared keys are strings of fixed lengths, and which
 * rejects no ciphertext, as ML-KEM is.
 */
public interface BitKem<S> extends Kem<Bits, S, Bits, Bits> {
  /** Returns the length of a public key. */
  @Deterministic
  @Range(min = 1, max = 1 << 24)
  int publicKeyLength();

  /** Returns the length of a ciphertext. */
  @Deterministic
  @Range(min = 1, max = 1 << 24)
  int ciphertextLength();

  /** Returns the length of a shared key. */
  @Deterministic
  @Range(min = 1, max = 1 << 24)
  int keyLength();

  /** Returns all secret keys. */
  Domain<S> secretKeys();

  @Override
  @In("keyPairs")
  Pair<Bits, S> keyGen();

  @Override
  @In("encapsulations")
  Pair<Bits, Bits> encapsulate(Bits publicKey);

  /** Returns the shared key. */
  @Deterministic
  @In("keys")
  Bits sharedKey(S secretKey, Bits ciphertext);

  @Override
  default Optional<Bits> decapsulate(S secretKey, Bits ciphertext) {
    return Optional.of(sharedKey(secretKey, ciphertext));
  }

  @Override
  default Domain<Bits> ciphertexts() {
    return Domain.bits(ciphertextLength());
  }

  @Override
  default Domain<Bits> keys() {
    return Domain.bits(keyLength());
  }

  /** Returns all that {@link #keyGen} may return. */
  default Domain<Pair<Bits, S>> keyPairs() {
    return Domain.pairs(Domain.bits(publicKeyLength()), secretKeys());
  }

  /** Returns all that {@link #encapsulate} may return. */
  default Domain<Pair<Bits, Bits>> encapsulations() {
    return Domain.pairs(ciphertexts(), keys());
  }
}
