package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import java.util.Optional;

/** One encryption of a chosen message looks uniform, even beside the public key. */
public interface UniformCiphertexts<P, M, C> {
  /** Returns the public key. */
  P publicKey();

  /** Returns a ciphertext the first time, and nothing after that. */
  Optional<C> encrypt(M message);

  /** Claims that the scheme has one-time uniform ciphertexts. */
  static <P, S, M, C> Claim<UniformCiphertexts<P, M, C>> of(PubEnc<P, S, M, C> enc) {
    return Claim.of(
            UniformCiphertextsGames.once(enc, true), UniformCiphertextsGames.once(enc, false))
        .query(UniformCiphertexts::encrypt, enc.messages());
  }

  /** Answers once, with a real ciphertext or a uniform one. */
  @Oracle
  final class Once<P, S, M, C> implements UniformCiphertexts<P, M, C> {
    private final PubEnc<P, S, M, C> enc;
    private final boolean real;
    private final P key;
    private boolean used;

    Once(PubEnc<P, S, M, C> enc, boolean real) {
      this.enc = enc;
      this.real = real;
      this.key = enc.keyGen().first();
    }

    @Override
    public P publicKey() {
      return key;
    }

    @Override
    public Optional<C> encrypt(M message) {
      if (used) {
        return Optional.empty();
      }
      used = true;
      return Optional.of(real ? enc.encrypt(key, message) : enc.ciphertexts().sample());
    }
  }
}
