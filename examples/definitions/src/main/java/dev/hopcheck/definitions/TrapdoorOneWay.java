package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;

/** One-wayness of a trapdoor permutation, for an adversary that has the public key. */
public interface TrapdoorOneWay<P, X> extends Uninvertible<X, X> {
  /** Returns the public key, the same every time. */
  P publicKey();

  /** Claims that one attempt finds no preimage of a uniform point's image. */
  static <P, S, X> Claim<TrapdoorOneWay<P, X>> of(TrapdoorPermutation<P, S, X> f) {
    return Claim.of(TrapdoorOneWayGames.keyed(f, true), TrapdoorOneWayGames.keyed(f, false))
        .query(TrapdoorOneWay::inverts, f.points())
        .upTo("inverts", 1);
  }

  /** Accepts any preimage, or nothing at all. */
  @Oracle
  final class Keyed<P, S, X> implements TrapdoorOneWay<P, X> {
    private final TrapdoorPermutation<P, S, X> f;
    private final boolean solvable;
    private final P publicKey;
    private final X image;

    Keyed(TrapdoorPermutation<P, S, X> f, boolean solvable) {
      this.f = f;
      this.solvable = solvable;
      this.publicKey = f.keyGen().first();
      this.image = f.apply(publicKey, f.points().sample());
    }

    @Override
    public P publicKey() {
      return publicKey;
    }

    @Override
    public X image() {
      return image;
    }

    @Override
    public boolean inverts(X guess) {
      return solvable && f.apply(publicKey, guess).equals(image);
    }
  }
}
