package dev.hopcheck.research;

import static dev.hopcheck.definitions.DecryptionFailureGames.oneTrial;
import static dev.hopcheck.proof.Hint.forAll;
import static dev.hopcheck.proof.Hint.invariant;
import static dev.hopcheck.research.HashedCoinsRarelyFailGames.hashed;
import static dev.hopcheck.research.HashedCoinsRarelyFailGames.tryAt;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.CoinPubEnc;
import dev.hopcheck.definitions.DecryptionFailure;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;
import java.util.HashMap;
import java.util.Map;

/**
 * If each message is encrypted with its hash as the coins, q queries find one that fails with
 * probability at most qδ. Hybrid i says of the first i messages that they come back.
 */
@GameHop(sizes = "kappa = 1, q = 1..2")
public record HashedCoinsRarelyFail<P, S, M, R, C>(CoinPubEnc<P, S, M, R, C> enc, int q) {
  /** The random oracle, beside a public key. */
  public interface Coins<P, M, R> {
    P publicKey();

    /** Returns the message's hash, and whether it is said to come back under those coins. */
    Pair<R, Boolean> hash(M message);
  }

  /** Decrypts, or says that every message comes back. */
  @Oracle
  public static final class Hashed<P, S, M, R, C> implements Coins<P, M, R> {
    private final CoinPubEnc<P, S, M, R, C> enc;
    private final boolean decrypts;
    private final Pair<P, S> keys;
    private final RandomFunction<M, R> g;

    Hashed(CoinPubEnc<P, S, M, R, C> enc, boolean decrypts) {
      this.enc = enc;
      this.decrypts = decrypts;
      this.keys = enc.keyGen();
      this.g = Sample.function(enc.messages(), enc.coins());
    }

    public P publicKey() {
      return keys.first();
    }

    public Pair<R, Boolean> hash(M message) {
      R coins = g.apply(message);
      return new Pair<>(coins, !decrypts || enc.comesBack(keys, message, coins));
    }
  }

  @Reduction
  static final class TryAt<P, S, M, R, C> implements Coins<P, M, R> {
    private final CoinPubEnc<P, S, M, R, C> enc;
    private final int index;
    private final DecryptionFailure<P, S, M, R> inner;
    private final Map<M, Pair<R, Boolean>> answers = new HashMap<>();
    private int tried;

    TryAt(CoinPubEnc<P, S, M, R, C> enc, int index, DecryptionFailure<P, S, M, R> inner) {
      this.enc = enc;
      this.index = index;
      this.inner = inner;
    }

    public P publicKey() {
      return inner.keys().first();
    }

    public Pair<R, Boolean> hash(M message) {
      return answers.computeIfAbsent(message, this::trial);
    }

    private Pair<R, Boolean> trial(M message) {
      int turn = tried++;
      if (turn == index) {
        return inner.trial(message).orElseThrow();
      }
      R coins = enc.coins().sample();
      return new Pair<>(coins, turn < index || enc.comesBack(inner.keys(), message, coins));
    }
  }

  Proof<Coins<P, M, R>> proof() {
    return Proof.of(
            Claim.of(hashed(enc, true), hashed(enc, false))
                .query(Coins::hash, enc.messages())
                .upTo("hash", q))
        .assuming(DecryptionFailure.of(enc))
        .from(hashed(enc, true))
        .hop(
            tryAt(enc, 0, oneTrial(enc, true)),
            invariant(
                (left, right) ->
                    forAll(
                        right.answers(),
                        (m, said) -> said.second() == enc.comesBack(left.keys(), m, said.first()))))
        .hybrid(
            q,
            i -> tryAt(enc, i, oneTrial(enc, true)),
            (i, step) -> step.hop(tryAt(enc, i, oneTrial(enc, false))))
        .qed();
  }
}
