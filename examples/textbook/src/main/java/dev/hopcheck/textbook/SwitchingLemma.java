package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.definitions.PrpSecurityGames.permutation;
import static dev.hopcheck.proof.Bound.birthday;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Domain;

/**
 * A uniform permutation looks like a uniform function, up to the birthday bound. The two are
 * identical until a fresh output is one that is taken.
 */
@GameHop(
    sizes = "kappa = 1..2, q = 1..3",
    numbers = {"q = 2^48, |X| = 2^128", "q = 2^16, |X| = 2^64"},
    target = "2^-32")
public record SwitchingLemma<X>(Domain<X> blocks, int q) {
  Proof<PrfSecurity<X, X>> proof() {
    return Proof.of(
            Claim.of(permutation(blocks), ideal(blocks, blocks))
                .query(PrfSecurity::eval, blocks)
                .upTo(q))
        .hopWithin(ideal(blocks, blocks), birthday(q, blocks))
        .qed();
  }
}
