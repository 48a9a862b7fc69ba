package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Encryptions of chosen messages, under chosen nonces that never repeat, look uniform. */
public interface NonceIndRand<N, M, C> {
  /**
   * Returns an encryption of the message or a uniform ciphertext, unless the nonce has been used.
   */
  Optional<C> encrypt(N nonce, M message);

  /** Claims that the scheme is IND-RAND. */
  static <K, N, M, C> Claim<NonceIndRand<N, M, C>> of(NonceEnc<K, N, M, C> enc) {
    return Claim.of(NonceIndRandGames.real(enc), NonceIndRandGames.random(enc))
        .query(NonceIndRand::encrypt, enc.nonces(), enc.messages());
  }

  /** Encrypts. */
  @Oracle
  final class Real<K, N, M, C> implements NonceIndRand<N, M, C> {
    private final NonceEnc<K, N, M, C> enc;
    private final K key;
    private final Set<N> used = new HashSet<>();

    Real(NonceEnc<K, N, M, C> enc) {
      this.enc = enc;
      this.key = enc.keyGen();
    }

    @Override
    public Optional<C> encrypt(N nonce, M message) {
      return used.add(nonce) ? Optional.of(enc.encrypt(key, nonce, message)) : Optional.empty();
    }
  }

  /** Looks at nothing of the message but its length. */
  @Oracle
  final class Random<K, N, M, C> implements NonceIndRand<N, M, C> {
    private final NonceEnc<K, N, M, C> enc;
    private final Set<N> used = new HashSet<>();

    Random(NonceEnc<K, N, M, C> enc) {
      this.enc = enc;
    }

    @Override
    public Optional<C> encrypt(N nonce, M message) {
      return used.add(nonce)
          ? Optional.of(enc.ciphertextsFor(enc.length(message)).sample())
          : Optional.empty();
    }
  }
}
