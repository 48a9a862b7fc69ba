package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/**
 * Correctness of a KEM: the receiver gets the key that was sent. The advantage is the probability
 * that one honest run fails, which is the correctness error.
 */
public interface KemCorrectness<P, S, C, K> {
  /** All that the two parties see. */
  record Exchange<P, S, C, K>(
      P publicKey, S secretKey, C ciphertext, K sent, Optional<K> received) {}

  /** Returns the one run, the same every time. */
  Exchange<P, S, C, K> exchange();

  /** Claims that the KEM is correct. */
  static <P, S, C, K> Claim<KemCorrectness<P, S, C, K>> of(Kem<P, S, C, K> kem) {
    return Claim.of(KemCorrectnessGames.honest(kem, true), KemCorrectnessGames.honest(kem, false));
  }

  /** Decapsulates, or hands the key over. */
  @Oracle
  final class Honest<P, S, C, K> implements KemCorrectness<P, S, C, K> {
    private final Exchange<P, S, C, K> exchange;

    Honest(Kem<P, S, C, K> kem, boolean decapsulates) {
      Pair<P, S> keys = kem.keyGen();
      Pair<C, K> sent = kem.encapsulate(keys.first());
      Optional<K> received =
          decapsulates ? kem.decapsulate(keys.second(), sent.first()) : Optional.of(sent.second());
      this.exchange =
          new Exchange<>(keys.first(), keys.second(), sent.first(), sent.second(), received);
    }

    @Override
    public Exchange<P, S, C, K> exchange() {
      return exchange;
    }
  }
}
