package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Residue;

/**
 * Without its key, nobody predicts by how much a keyed function differs at two inputs. Where the
 * advantage of one query is at most ε, the function is called ε-almost Δ-universal.
 */
public interface UniversalHash<X> {
  /**
   * Returns whether the inputs are accepted as different ones whose values have this difference.
   */
  boolean differ(X first, X second, Residue difference);

  /** Claims that the function is universal. */
  static <K, X> Claim<UniversalHash<X>> of(Prf<K, X, Residue> hash) {
    return Claim.of(
            UniversalHashGames.differences(hash, true), UniversalHashGames.differences(hash, false))
        .query(UniversalHash::differ, hash.inputs(), hash.inputs(), hash.outputs());
  }

  /** Accepts the right difference, or nothing at all. */
  @Oracle
  final class Differences<K, X> implements UniversalHash<X> {
    private final Prf<K, X, Residue> hash;
    private final boolean solvable;
    private final K key;

    Differences(Prf<K, X, Residue> hash, boolean solvable) {
      this.hash = hash;
      this.solvable = solvable;
      this.key = hash.keyGen();
    }

    @Override
    public boolean differ(X first, X second, Residue difference) {
      return solvable
          && !first.equals(second)
          && hash.eval(key, first).minus(hash.eval(key, second)).equals(difference);
    }
  }
}
