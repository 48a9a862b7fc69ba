package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Pair;

/**
 * One-wayness, or OW-CPA: nobody finds a uniform message from its encryption. So testing a guess is
 * as good as refusing it. With q guesses, the advantage is at most q times that with one.
 */
public interface OneWay<P, M, C> {
  /** Returns the public key and the ciphertext, the same every time. */
  Pair<P, C> challenge();

  /** Returns whether the guess is accepted as the message. */
  boolean solves(M guess);

  /** Claims that the scheme is one-way. */
  static <P, S, M, C> Claim<OneWay<P, M, C>> of(PubEnc<P, S, M, C> enc) {
    return Claim.of(OneWayGames.hidden(enc, true), OneWayGames.hidden(enc, false))
        .query(OneWay::solves, enc.messages());
  }

  /** Accepts the message, or nothing at all. */
  @Oracle
  final class Hidden<P, S, M, C> implements OneWay<P, M, C> {
    private final boolean solvable;
    private final M message;
    private final Pair<P, C> challenge;

    Hidden(PubEnc<P, S, M, C> enc, boolean solvable) {
      P publicKey = enc.keyGen().first();
      this.solvable = solvable;
      this.message = enc.messages().sample();
      this.challenge = new Pair<>(publicKey, enc.encrypt(publicKey, message));
    }

    @Override
    public Pair<P, C> challenge() {
      return challenge;
    }

    @Override
    public boolean solves(M guess) {
      return solvable && guess.equals(message);
    }
  }
}
