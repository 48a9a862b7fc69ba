package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.PrfSecurityGames.real;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.proof.Bound.birthday;
import static dev.hopcheck.textbook.CbcIsIndRandGames.*;
import static dev.hopcheck.textbook.DelayedCbcIsUniformGames.delayed;
import static dev.hopcheck.textbook.DelayedCbcIsUniformGames.uniform;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.BlockCipher;
import dev.hopcheck.definitions.CbcMode;
import dev.hopcheck.definitions.IndRand;
import dev.hopcheck.definitions.PrpSecurity;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.textbook.DelayedCbcIsUniform.Turns;

/**
 * With a secure PRP, q messages of up to n blocks look uniform under CBC with a random IV. Each
 * turn of the loop is one query of delayed CBC, where the collisions are counted.
 */
@GameHop(
    sizes = "kappa = 0, n = 1..2, q = 1",
    seeds = 1,
    numbers = "q = 2^32, n = 2^10, cipher.blockLength() = 128")
public record CbcIsIndRand<K>(BlockCipher<K> cipher, @Range(min = 1, max = 1 << 15) int n, int q) {
  @Reduction
  record Loop(int k, Turns inner) implements IndRand<Bits, Bits> {
    public Bits encrypt(Bits message) {
      Bits shown = Bits.zeros(0);
      for (int i = 0; i < message.length() / k; i++) {
        shown = shown.concat(inner.step(message.slice(i * k, (i + 1) * k)));
      }
      return shown.concat(inner.finish());
    }
  }

  Proof<IndRand<Bits, Bits>> proof() {
    int k = cipher.blockLength();
    var secure = PrpSecurity.of(cipher).upTo(q * n);

    return Proof.of(IndRand.of(new CbcMode<>(cipher, n)).upTo(q))
        .assuming(secure)
        .using(new PrpIsPrf<>(cipher, q * n))
        .using(new DelayedCbcIsUniform<>(cipher, q, q * n))
        .hop(loop(k, delayed(k, real(cipher))))
        .hop(loop(k, uniform(k)))
        .qed(advantage(secure).plus(birthday(q * n, cipher.inputs()).times(2)));
  }
}
