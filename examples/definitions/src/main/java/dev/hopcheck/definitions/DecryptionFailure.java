package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/**
 * Even with the secret key, nobody picks a message that fails to decrypt under fresh coins. The
 * advantage is the correctness error δ: that of the worst message, on average over the keys.
 */
public interface DecryptionFailure<P, S, M, R> {
  /** Returns the keys. */
  Pair<P, S> keys();

  /**
   * Returns the coins of an encryption, and whether it is said to decrypt; after the first time,
   * nothing.
   */
  Optional<Pair<R, Boolean>> trial(M message);

  /** Claims that the scheme does not fail. */
  static <P, S, M, R, C> Claim<DecryptionFailure<P, S, M, R>> of(CoinPubEnc<P, S, M, R, C> enc) {
    return Claim.of(
            DecryptionFailureGames.oneTrial(enc, true), DecryptionFailureGames.oneTrial(enc, false))
        .query(DecryptionFailure::trial, enc.messages());
  }

  /** Decrypts, or says that the message comes back. */
  @Oracle
  final class OneTrial<P, S, M, R, C> implements DecryptionFailure<P, S, M, R> {
    private final CoinPubEnc<P, S, M, R, C> enc;
    private final boolean decrypts;
    private final Pair<P, S> keys;
    private boolean used;

    OneTrial(CoinPubEnc<P, S, M, R, C> enc, boolean decrypts) {
      this.enc = enc;
      this.decrypts = decrypts;
      this.keys = enc.keyGen();
    }

    @Override
    public Pair<P, S> keys() {
      return keys;
    }

    @Override
    public Optional<Pair<R, Boolean>> trial(M message) {
      if (used) {
        return Optional.empty();
      }
      used = true;
      R coins = enc.coins().sample();
      return Optional.of(new Pair<>(coins, !decrypts || enc.comesBack(keys, message, coins)));
    }
  }
}
