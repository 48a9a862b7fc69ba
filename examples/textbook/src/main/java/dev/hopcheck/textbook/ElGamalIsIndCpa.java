package dev.hopcheck.textbook;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.definitions.ElGamal;
import dev.hopcheck.definitions.PubIndCpa;
import dev.hopcheck.paper.ElGamalHasUniformCiphertexts;
import dev.hopcheck.paper.OneTimeSecrecyImpliesIndCpa;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Group;

/** Under DDH, ElGamal is IND-CPA. Each lemma proves what the next one assumes. */
@GameHop(numbers = "q = 2^64")
public record ElGamalIsIndCpa(Group group, int q) {
  Proof<?> proof() {
    ElGamal elGamal = new ElGamal(group);
    return Proof.of(PubIndCpa.of(elGamal).upTo(q))
        .using(new ElGamalHasUniformCiphertexts(group))
        .using(new UniformCiphertextsImplyOneTimeSecrecy<>(elGamal))
        .using(new OneTimeSecrecyImpliesIndCpa<>(elGamal, q))
        .qed();
  }
}
