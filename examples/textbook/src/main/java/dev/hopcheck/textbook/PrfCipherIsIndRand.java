package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.IndRandGames.random;
import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.definitions.PrfSecurityGames.real;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.proof.Bound.birthday;
import static dev.hopcheck.textbook.PrfCipherIsIndRandGames.pad;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.BitPrf;
import dev.hopcheck.definitions.IndRand;
import dev.hopcheck.definitions.PrfCipher;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;

/**
 * With a secure PRF, (r, F(k, r) xor m) looks uniform. Once the function is uniform, each pad is
 * fresh until some r repeats.
 */
@GameHop(sizes = "kappa = 1, q = 1..2", numbers = "q = 2^32, |X| = 2^96")
public record PrfCipherIsIndRand<K, X>(BitPrf<K, X> prf, int q) {
  @Reduction
  record Pad<X>(Domain<X> nonces, PrfSecurity<X, Bits> inner)
      implements IndRand<Bits, Pair<X, Bits>> {
    public Pair<X, Bits> encrypt(Bits message) {
      X r = nonces.sample();
      return new Pair<>(r, inner.eval(r).xor(message));
    }
  }

  Proof<IndRand<Bits, Pair<X, Bits>>> proof() {
    var cipher = new PrfCipher<>(prf);
    var secure = PrfSecurity.of(prf).upTo(q);
    return Proof.of(IndRand.of(cipher).upTo(q))
        .assuming(secure)
        .hop(pad(prf.inputs(), real(prf)))
        .hop(pad(prf.inputs(), ideal(prf.inputs(), prf.outputs())))
        .hopWithin(random(cipher), birthday(q, prf.inputs()))
        .qed(advantage(secure).plus(birthday(q, prf.inputs())));
  }
}
