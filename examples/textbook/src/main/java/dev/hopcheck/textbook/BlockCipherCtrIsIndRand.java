package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.definitions.PrfSecurityGames.real;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.proof.Bound.birthday;
import static dev.hopcheck.textbook.CtrIsIndRandGames.mode;
import static dev.hopcheck.textbook.CtrIsIndRandGames.padded;
import static dev.hopcheck.textbook.UniformBlocksArePadsGames.pads;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.definitions.BlockCipher;
import dev.hopcheck.definitions.CounterCipher;
import dev.hopcheck.definitions.CounterLayout;
import dev.hopcheck.definitions.CounterMode;
import dev.hopcheck.definitions.NonceIndRand;
import dev.hopcheck.definitions.PrpSecurity;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;

/**
 * With a secure PRP, q messages in counter mode look uniform, up to the birthday bound on all their
 * blocks. The games are those of {@link CtrIsIndRand}, with the PRF's queries counted.
 *
 * <p>A proof that uses this must name {@code numbers} too, or give its q a range in which q times
 * the counters is an {@code int}.
 */
@GameHop(
    sizes = "kappa = 1, q = 1",
    numbers =
        "q = 2^32, layout.counters() = 2^15, layout.blockLength() = 128, cipher.blockLength() = 128")
public record BlockCipherCtrIsIndRand<K, N>(BlockCipher<K> cipher, CounterLayout<N> layout, int q) {
  public BlockCipherCtrIsIndRand {
    if (cipher.blockLength() != layout.blockLength()) {
      throw new IllegalArgumentException("the layout must fill the cipher's blocks");
    }
  }

  Proof<NonceIndRand<N, Bits, Bits>> proof() {
    var prf = new CounterCipher<>(cipher, layout);
    int n = prf.counters();
    int k = prf.blockLength();

    return Proof.of(NonceIndRand.of(new CounterMode<>(prf)).upTo(q))
        .using(new CounterCipherIsPrf<>(cipher, layout, q * n))
        .using(new UniformBlocksArePads<>(prf.nonces(), n, k))
        .hop(mode(k, real(prf)))
        .hop(mode(k, ideal(prf.inputs(), prf.outputs())))
        .hop(mode(k, pads(prf.nonces(), n, k)))
        .hop(padded(prf.nonces(), n * k))
        .qed(advantage(PrpSecurity.of(cipher).upTo(q * n)).plus(birthday(q * n, cipher.inputs())));
  }
}
