package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;

/** Given its key, nobody finds two inputs at which a keyed function agrees. */
public interface CollisionResistance<K, X> {
  /** Returns the key. */
  K key();

  /** Returns whether the two are accepted as a collision. */
  boolean collide(X first, X second);

  /** Claims that the function resists collisions. */
  static <K, X, Y> Claim<CollisionResistance<K, X>> of(Prf<K, X, Y> hash) {
    return Claim.of(
            CollisionResistanceGames.collisions(hash, true),
            CollisionResistanceGames.collisions(hash, false))
        .query(CollisionResistance::collide, hash.inputs(), hash.inputs());
  }

  /** Accepts collisions, or nothing at all. */
  @Oracle
  final class Collisions<K, X, Y> implements CollisionResistance<K, X> {
    private final Prf<K, X, Y> hash;
    private final boolean solvable;
    private final K key;

    Collisions(Prf<K, X, Y> hash, boolean solvable) {
      this.hash = hash;
      this.solvable = solvable;
      this.key = hash.keyGen();
    }

    @Override
    public K key() {
      return key;
    }

    @Override
    public boolean collide(X first, X second) {
      return solvable
          && !first.equals(second)
          && hash.eval(key, first).equals(hash.eval(key, second));
    }
  }
}
