package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;

/** Real or random: encryptions of chosen messages look like uniform ciphertexts of their length. */
public interface IndRand<M, C> {
  /** Returns an encryption of the message, or a uniform ciphertext. */
  C encrypt(M message);

  /** Claims that the scheme is IND-RAND. */
  static <K, M, C> Claim<IndRand<M, C>> of(SymEnc<K, M, C> enc) {
    return Claim.of(IndRandGames.real(enc), IndRandGames.random(enc))
        .query(IndRand::encrypt, enc.messages());
  }

  /** Encrypts. */
  @Oracle
  final class Real<K, M, C> implements IndRand<M, C> {
    private final SymEnc<K, M, C> enc;
    private final K key;

    Real(SymEnc<K, M, C> enc) {
      this.enc = enc;
      this.key = enc.keyGen();
    }

    @Override
    public C encrypt(M message) {
      return enc.encrypt(key, message);
    }
  }

  /** Looks at nothing but the message's length. */
  @Oracle
  record Random<K, M, C>(SymEnc<K, M, C> enc) implements IndRand<M, C> {
    @Override
    public C encrypt(M message) {
      return enc.ciphertextsFor(enc.length(message)).sample();
    }
  }
}
