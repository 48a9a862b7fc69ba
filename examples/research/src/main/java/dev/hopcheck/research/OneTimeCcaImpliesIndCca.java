package dev.hopcheck.research;

import static dev.hopcheck.definitions.PubOneTimeCcaGames.published;
import static dev.hopcheck.definitions.Side.LEFT;
import static dev.hopcheck.definitions.Side.RIGHT;
import static dev.hopcheck.research.OneTimeCcaImpliesIndCcaGames.challengeAt;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.PubEnc;
import dev.hopcheck.definitions.PubIndCca;
import dev.hopcheck.definitions.PubOneTimeCca;
import dev.hopcheck.proof.Proof;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * For public keys, IND-CCA with one challenge gives IND-CCA with q. Hybrid i encrypts the right
 * message i times and then the left one.
 */
@GameHop(sizes = "kappa = 1, q = 1..2")
public record OneTimeCcaImpliesIndCca<P, S, M, C>(PubEnc<P, S, M, C> enc, int q) {
  @Reduction
  static final class ChallengeAt<P, S, M, C> implements PubIndCca<P, M, C> {
    private final PubEnc<P, S, M, C> enc;
    private final int index;
    private final PubOneTimeCca<P, M, C> inner;
    private final Set<C> challenges = new HashSet<>();
    private int asked;

    ChallengeAt(PubEnc<P, S, M, C> enc, int index, PubOneTimeCca<P, M, C> inner) {
      this.enc = enc;
      this.index = index;
      this.inner = inner;
    }

    public P publicKey() {
      return inner.publicKey();
    }

    public C encrypt(M left, M right) {
      int turn = asked++;
      C c =
          turn == index
              ? inner.encrypt(left, right).orElseThrow()
              : enc.encrypt(publicKey(), turn < index ? right : left);
      challenges.add(c);
      return c;
    }

    public Optional<M> decrypt(C c) {
      return challenges.contains(c) ? Optional.empty() : inner.decrypt(c);
    }
  }

  Proof<PubIndCca<P, M, C>> proof() {
    return Proof.of(PubIndCca.of(enc).upTo("encrypt", q))
        .assuming(PubOneTimeCca.of(enc))
        .hybrid(
            q,
            i -> challengeAt(enc, i, published(enc, LEFT)),
            (i, step) -> step.hop(challengeAt(enc, i, published(enc, RIGHT))))
        .qed();
  }
}
