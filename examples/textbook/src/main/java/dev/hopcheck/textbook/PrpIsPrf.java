package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.PrpSecurityGames.permutation;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.proof.Bound.birthday;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.definitions.Prf;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.definitions.PrpSecurity;
import dev.hopcheck.proof.Proof;

/** A secure PRP is a secure PRF, by the switching lemma. */
@GameHop(sizes = "kappa = 1, q = 1..2", numbers = "q = 2^48, |X| = 2^128")
public record PrpIsPrf<K, X>(Prf<K, X, X> prp, int q) {
  Proof<PrfSecurity<X, X>> proof() {
    return Proof.of(PrfSecurity.of(prp).upTo(q))
        .assuming(PrpSecurity.of(prp).upTo(q))
        .using(new SwitchingLemma<>(prp.inputs(), q))
        .hop(permutation(prp.inputs()))
        .qed(advantage(PrpSecurity.of(prp).upTo(q)).plus(birthday(q, prp.inputs())));
  }
}
