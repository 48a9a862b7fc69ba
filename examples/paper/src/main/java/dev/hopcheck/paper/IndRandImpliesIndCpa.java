package dev.hopcheck.paper;

import static dev.hopcheck.definitions.IndRandGames.random;
import static dev.hopcheck.definitions.IndRandGames.real;
import static dev.hopcheck.paper.IndRandImpliesIndCpaGames.sendLeft;
import static dev.hopcheck.paper.IndRandImpliesIndCpaGames.sendRight;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.IndCpa;
import dev.hopcheck.definitions.IndRand;
import dev.hopcheck.definitions.SymEnc;
import dev.hopcheck.proof.Proof;

/** A scheme whose ciphertexts look random is IND-CPA: a random ciphertext hides either message. */
@GameHop
public record IndRandImpliesIndCpa<K, M, C>(SymEnc<K, M, C> enc) {
  @Reduction
  record SendLeft<M, C>(IndRand<M, C> inner) implements IndCpa<M, C> {
    public C eavesdrop(M left, M right) {
      return inner.encrypt(left);
    }
  }

  @Reduction
  record SendRight<M, C>(IndRand<M, C> inner) implements IndCpa<M, C> {
    public C eavesdrop(M left, M right) {
      return inner.encrypt(right);
    }
  }

  Proof<IndCpa<M, C>> proof() {
    return Proof.of(IndCpa.of(enc))
        .assuming(IndRand.of(enc))
        .hop(sendLeft(real(enc)))
        .hop(sendLeft(random(enc)))
        .hop(sendRight(random(enc)))
        .hop(sendRight(real(enc)))
        .qed();
  }
}
