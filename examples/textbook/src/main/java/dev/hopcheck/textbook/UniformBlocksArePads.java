package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.textbook.UniformBlocksArePadsGames.pads;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;

/**
 * A uniform function of a nonce and one of n counters reads the blocks of one long pad for each
 * nonce.
 */
@GameHop(sizes = "kappa = 1, n = 1..2, k = 1")
public record UniformBlocksArePads<N>(
    Domain<N> nonces, @Range(min = 1, max = 1 << 15) int n, @Range(min = 1, max = 1 << 15) int k) {
  @Oracle
  static final class Pads<N> implements PrfSecurity<Pair<N, Integer>, Bits> {
    private final int k;
    private final RandomFunction<N, Bits> pads;

    Pads(Domain<N> nonces, int n, int k) {
      this.k = k;
      this.pads = Sample.function(nonces, Domain.bits(n * k));
    }

    public Bits eval(Pair<N, Integer> input) {
      return pads.apply(input.first()).slice(input.second() * k, (input.second() + 1) * k);
    }
  }

  Proof<PrfSecurity<Pair<N, Integer>, Bits>> proof() {
    var inputs = Domain.pairs(nonces, Domain.range(0, n - 1));
    return Proof.of(
            Claim.of(ideal(inputs, Domain.bits(k)), pads(nonces, n, k))
                .query(PrfSecurity::eval, inputs))
        .qed();
  }
}
