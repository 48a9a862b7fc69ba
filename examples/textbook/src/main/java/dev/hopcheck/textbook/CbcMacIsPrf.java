package dev.hopcheck.textbook;

import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.proof.Bound.birthday;
import static dev.hopcheck.textbook.BlockwiseCbcMacIsPrfGames.chaining;
import static dev.hopcheck.textbook.BlockwiseCbcMacIsPrfGames.waiting;
import static dev.hopcheck.textbook.CbcMacIsPrfGames.*;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.BlockCipher;
import dev.hopcheck.definitions.CbcMac;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.definitions.PrpSecurity;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.textbook.BlockwiseCbcMacIsPrf.Turns;

/**
 * With a secure PRP, CBC-MAC on exactly n blocks is a PRF. Each turn of the loop is one query of
 * the blockwise game, where the collisions are counted.
 */
@GameHop(
    sizes = "kappa = 0, n = 1..2, q = 1",
    seeds = 1,
    numbers = "q = 2^32, n = 2^10, cipher.blockLength() = 128")
public record CbcMacIsPrf<K>(BlockCipher<K> cipher, @Range(min = 1, max = 1 << 15) int n, int q) {
  @Reduction
  record Loop(int n, Turns inner) implements PrfSecurity<Bits, Bits> {
    public Bits eval(Bits message) {
      inner.start(message);
      for (int i = 0; i < n; i++) {
        inner.step();
      }
      return inner.finish().orElseThrow();
    }
  }

  Proof<PrfSecurity<Bits, Bits>> proof() {
    int k = cipher.blockLength();
    var secure = PrpSecurity.of(cipher).upTo(q * n);

    return Proof.of(PrfSecurity.of(new CbcMac<>(cipher, n)).upTo(q))
        .assuming(secure)
        .using(new PrpIsPrf<>(cipher, q * n))
        .using(new BlockwiseCbcMacIsPrf<>(cipher, n, q * n))
        .hop(loop(n, chaining(cipher, n)))
        .hop(loop(n, waiting(n, k)))
        .qed(advantage(secure).plus(birthday(q * n, cipher.inputs()).times(4)));
  }
}
