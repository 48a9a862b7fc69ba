// A user's proof that has nothing of a release but its jars. It takes definitions from one, and a
// reduction and a lemma from the other. The script "check" looks for a line of a game from each:
// On the page: taken.add(output)
// On the page: inner.eval(r)

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.definitions.PrpSecurityGames.permutation;
import static dev.hopcheck.proof.Bound.birthday;
import static dev.hopcheck.textbook.PrfCipherIsIndRandGames.pad;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.definitions.IndRand;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.textbook.SwitchingLemma;

/** Pads from a uniform permutation look like pads from a uniform function. */
@GameHop(sizes = "kappa = 1, q = 1..2")
record Client(int kappa, int q) {
  Proof<?> proof() {
    Domain<Bits> blocks = Domain.bits(kappa);
    return Proof.of(
            Claim.of(pad(blocks, permutation(blocks)), pad(blocks, ideal(blocks, blocks)))
                .query(IndRand::encrypt, blocks)
                .upTo(q))
        .using(new SwitchingLemma<>(blocks, q))
        .qed(birthday(q, blocks));
  }
}
