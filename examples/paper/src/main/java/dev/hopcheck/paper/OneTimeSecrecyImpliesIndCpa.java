package dev.hopcheck.paper;

import static dev.hopcheck.definitions.OneTimeSecrecyGames.once;
import static dev.hopcheck.definitions.Side.LEFT;
import static dev.hopcheck.definitions.Side.RIGHT;
import static dev.hopcheck.paper.OneTimeSecrecyImpliesIndCpaGames.forwardAt;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.OneTimeSecrecy;
import dev.hopcheck.definitions.PubEnc;
import dev.hopcheck.definitions.PubIndCpa;
import dev.hopcheck.proof.Proof;

/**
 * For public keys, one-time secrecy gives IND-CPA against q queries. Hybrid i encrypts the right
 * message i times and then the left one, and neighbours differ in a single challenge.
 */
@GameHop(sizes = "q = 1..3")
public record OneTimeSecrecyImpliesIndCpa<P, S, M, C>(PubEnc<P, S, M, C> enc, int q) {
  @Reduction
  static final class ForwardAt<P, S, M, C> implements PubIndCpa<P, M, C> {
    private final PubEnc<P, S, M, C> enc;
    private final int index;
    private final OneTimeSecrecy<P, M, C> inner;
    private int asked;

    ForwardAt(PubEnc<P, S, M, C> enc, int index, OneTimeSecrecy<P, M, C> inner) {
      this.enc = enc;
      this.index = index;
      this.inner = inner;
    }

    @Override
    public P publicKey() {
      return inner.publicKey();
    }

    @Override
    public C eavesdrop(M left, M right) {
      int turn = asked++;
      return turn == index
          ? inner.eavesdrop(left, right).orElseThrow()
          : enc.encrypt(publicKey(), turn < index ? right : left);
    }
  }

  Proof<PubIndCpa<P, M, C>> proof() {
    return Proof.of(PubIndCpa.of(enc).upTo(q))
        .assuming(OneTimeSecrecy.of(enc))
        .hybrid(
            q,
            i -> forwardAt(enc, i, once(enc, LEFT)),
            (i, step) -> step.hop(forwardAt(enc, i, once(enc, RIGHT))))
        .qed();
  }
}
