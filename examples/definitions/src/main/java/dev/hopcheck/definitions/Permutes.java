package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;

/**
 * Correctness of a trapdoor permutation: a uniform point with its image is as good as a uniform
 * image with its preimage. If each key gives a permutation that its trapdoor inverts, every
 * adversary's advantage is 0.
 */
public interface Permutes<P, L, X> {
  /** Returns the public key, the same every time. */
  P publicKey();

  /** Returns a point and then its image, which are drawn once for each label. */
  Pair<X, X> sample(L label);

  /** Claims that the trapdoor permutation is correct. */
  static <P, S, L, X> Claim<Permutes<P, L, X>> of(
      TrapdoorPermutation<P, S, X> f, Domain<L> labels) {
    return Claim.of(PermutesGames.sampler(f, labels, true), PermutesGames.sampler(f, labels, false))
        .query(Permutes::sample, labels);
  }

  /** Draws the image and inverts it, or draws the point. */
  @Oracle
  final class Sampler<P, S, L, X> implements Permutes<P, L, X> {
    private final TrapdoorPermutation<P, S, X> f;
    private final boolean inverts;
    private final Pair<P, S> keys;
    private final RandomFunction<L, X> draws;

    Sampler(TrapdoorPermutation<P, S, X> f, Domain<L> labels, boolean inverts) {
      this.f = f;
      this.inverts = inverts;
      this.keys = f.keyGen();
      this.draws = Sample.function(labels, f.points());
    }

    @Override
    public P publicKey() {
      return keys.first();
    }

    @Override
    public Pair<X, X> sample(L label) {
      X drawn = draws.apply(label);
      return inverts
          ? new Pair<>(f.invert(keys.second(), drawn), drawn)
          : new Pair<>(drawn, f.apply(keys.first(), drawn));
    }
  }
}
