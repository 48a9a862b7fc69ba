package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.definitions.PrfSecurityGames.real;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.proof.Bound.birthday;
import static dev.hopcheck.textbook.CounterCipherIsPrfGames.packing;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.BlockCipher;
import dev.hopcheck.definitions.CounterCipher;
import dev.hopcheck.definitions.CounterLayout;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.definitions.PrpSecurity;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Pair;

/**
 * A secure PRP is a PRF of a nonce and a counter. By the switching lemma it looks like a uniform
 * function of blocks, and that is uniform on pairs too, since no two share a block.
 */
@GameHop(sizes = "kappa = 1, q = 2")
public record CounterCipherIsPrf<K, N>(BlockCipher<K> cipher, CounterLayout<N> layout, int q) {
  public CounterCipherIsPrf {
    if (cipher.blockLength() != layout.blockLength()) {
      throw new IllegalArgumentException("the layout must fill the cipher's blocks");
    }
  }

  @Reduction
  record Packing<N>(CounterLayout<N> layout, PrfSecurity<Bits, Bits> inner)
      implements PrfSecurity<Pair<N, Integer>, Bits> {
    public Bits eval(Pair<N, Integer> input) {
      return inner.eval(layout.pack(input));
    }
  }

  Proof<PrfSecurity<Pair<N, Integer>, Bits>> proof() {
    return Proof.of(PrfSecurity.of(new CounterCipher<>(cipher, layout)).upTo(q))
        .using(new PrpIsPrf<>(cipher, q))
        .hop(packing(layout, real(cipher)))
        .hop(packing(layout, ideal(cipher.inputs(), cipher.outputs())))
        .qed(advantage(PrpSecurity.of(cipher).upTo(q)).plus(birthday(q, cipher.inputs())));
  }
}
