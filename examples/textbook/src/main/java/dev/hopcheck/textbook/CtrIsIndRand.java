package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.definitions.PrfSecurityGames.real;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.textbook.CtrIsIndRandGames.*;
import static dev.hopcheck.textbook.UniformBlocksArePadsGames.pads;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.CounterMode;
import dev.hopcheck.definitions.CounterPrf;
import dev.hopcheck.definitions.NonceIndRand;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * With a secure PRF, counter mode looks uniform. The blocks that a uniform function has for one
 * nonce are one uniform pad, and no pad is used twice.
 */
@GameHop(sizes = "kappa = 1")
public record CtrIsIndRand<K, N>(CounterPrf<K, N> prf) {
  @Reduction
  static final class Mode<N> implements NonceIndRand<N, Bits, Bits> {
    private final int k;
    private final PrfSecurity<Pair<N, Integer>, Bits> inner;
    private final Set<N> used = new HashSet<>();

    Mode(int k, PrfSecurity<Pair<N, Integer>, Bits> inner) {
      this.k = k;
      this.inner = inner;
    }

    public Optional<Bits> encrypt(N nonce, Bits message) {
      if (!used.add(nonce)) {
        return Optional.empty();
      }
      Bits pad = Bits.zeros(0);
      for (int i = 0; i < (message.length() + k - 1) / k; i++) {
        pad = pad.concat(inner.eval(new Pair<>(nonce, i)));
      }
      return Optional.of(pad.slice(0, message.length()).xor(message));
    }
  }

  @Oracle
  static final class Padded<N> implements NonceIndRand<N, Bits, Bits> {
    private final RandomFunction<N, Bits> pads;
    private final Set<N> used = new HashSet<>();

    Padded(Domain<N> nonces, int length) {
      this.pads = Sample.function(nonces, Domain.bits(length));
    }

    public Optional<Bits> encrypt(N nonce, Bits message) {
      return used.add(nonce)
          ? Optional.of(pads.apply(nonce).slice(0, message.length()).xor(message))
          : Optional.empty();
    }
  }

  Proof<NonceIndRand<N, Bits, Bits>> proof() {
    int n = prf.counters();
    int k = prf.blockLength();
    var secure = PrfSecurity.of(prf);

    return Proof.of(NonceIndRand.of(new CounterMode<>(prf)))
        .assuming(secure)
        .using(new UniformBlocksArePads<>(prf.nonces(), n, k))
        .hop(mode(k, real(prf)))
        .hop(mode(k, ideal(prf.inputs(), prf.outputs())))
        .hop(mode(k, pads(prf.nonces(), n, k)))
        .hop(padded(prf.nonces(), n * k))
        .qed(advantage(secure));
  }
}
