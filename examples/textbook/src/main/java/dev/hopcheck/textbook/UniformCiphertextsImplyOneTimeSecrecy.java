package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.Side.LEFT;
import static dev.hopcheck.definitions.Side.RIGHT;
import static dev.hopcheck.definitions.UniformCiphertextsGames.once;
import static dev.hopcheck.textbook.UniformCiphertextsImplyOneTimeSecrecyGames.send;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.OneTimeSecrecy;
import dev.hopcheck.definitions.PubEnc;
import dev.hopcheck.definitions.Side;
import dev.hopcheck.definitions.UniformCiphertexts;
import dev.hopcheck.proof.Proof;
import java.util.Optional;

/** For public keys: a ciphertext that looks uniform hides which message it holds. */
@GameHop
public record UniformCiphertextsImplyOneTimeSecrecy<P, S, M, C>(PubEnc<P, S, M, C> enc) {
  @Reduction
  record Send<P, M, C>(Side side, UniformCiphertexts<P, M, C> inner)
      implements OneTimeSecrecy<P, M, C> {
    @Override
    public P publicKey() {
      return inner.publicKey();
    }

    @Override
    public Optional<C> eavesdrop(M left, M right) {
      return inner.encrypt(side.pick(left, right));
    }
  }

  Proof<OneTimeSecrecy<P, M, C>> proof() {
    return Proof.of(OneTimeSecrecy.of(enc))
        .assuming(UniformCiphertexts.of(enc))
        .hop(send(LEFT, once(enc, true)))
        .hop(send(LEFT, once(enc, false)))
        .hop(send(RIGHT, once(enc, false)))
        .hop(send(RIGHT, once(enc, true)))
        .qed();
  }
}
