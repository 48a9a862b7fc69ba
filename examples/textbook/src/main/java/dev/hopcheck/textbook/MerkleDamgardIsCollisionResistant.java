package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.CollisionResistanceGames.collisions;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.textbook.MerkleDamgardIsCollisionResistantGames.*;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.CollisionResistance;
import dev.hopcheck.definitions.Compression;
import dev.hopcheck.definitions.MerkleDamgard;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/**
 * Where two messages with one hash last compress different inputs, those collide. Both hybrids are
 * inductions that cost nothing: the first shows that, and the second that different messages have
 * such inputs.
 */
@GameHop(sizes = "kappa = 1, n = 1..2")
public record MerkleDamgardIsCollisionResistant<K, S>(
    Compression<K, S> compression, @Range(min = 1, max = 1 << 15) int n) {
  /**
   * Goes on from the chaining values s and t before block i. If the hashes are equal, returns the
   * last inputs that differ, or else two equal ones.
   */
  static <K, S> Optional<Pair<Pair<S, Bits>, Pair<S, Bits>>> last(
      MerkleDamgard<K, S> hash, K key, Bits x, Bits y, S s, S t, int i) {
    if (i == hash.n()) {
      var any = new Pair<>(s, hash.block(x, 0));
      return s.equals(t) ? Optional.of(new Pair<>(any, any)) : Optional.empty();
    }
    var inputs = new Pair<>(new Pair<>(s, hash.block(x, i)), new Pair<>(t, hash.block(y, i)));
    var h = hash.compression();
    return last(hash, key, x, y, h.eval(key, inputs.first()), h.eval(key, inputs.second()), i + 1)
        .map(later -> areEqual(later) ? inputs : later);
  }

  static <X> boolean areEqual(Pair<X, X> inputs) {
    return inputs.first().equals(inputs.second());
  }

  @Reduction
  record Search<K, S>(MerkleDamgard<K, S> hash, int i, CollisionResistance<K, Pair<S, Bits>> inner)
      implements CollisionResistance<K, Bits> {
    public K key() {
      return inner.key();
    }

    public boolean collide(Bits x, Bits y) {
      var found = last(hash, key(), x, y, hash.chain(key(), x, i), hash.chain(key(), y, i), i);
      return found
              .filter(two -> areEqual(two) || inner.collide(two.first(), two.second()))
              .isPresent()
          && !x.equals(y);
    }
  }

  @Reduction
  record Agree<K, S>(MerkleDamgard<K, S> hash, int i, CollisionResistance<K, Pair<S, Bits>> inner)
      implements CollisionResistance<K, Bits> {
    public K key() {
      return inner.key();
    }

    public boolean collide(Bits x, Bits y) {
      S s = hash.chain(key(), x, i);
      int done = i * hash.compression().blockLength();
      return last(hash, key(), x, y, s, s, i).filter(two -> areEqual(two)).isPresent()
          && x.slice(0, done).equals(y.slice(0, done))
          && !x.equals(y);
    }
  }

  Proof<CollisionResistance<K, Bits>> proof() {
    var hash = new MerkleDamgard<>(compression, n);
    var resistant = CollisionResistance.of(compression);
    return Proof.of(CollisionResistance.of(hash))
        .assuming(resistant)
        .hybrid(n, i -> search(hash, n - i, collisions(compression, true)), (i, step) -> step)
        .hop(search(hash, 0, collisions(compression, false)))
        .hybrid(n, i -> agree(hash, i, collisions(compression, false)), (i, step) -> step)
        .qed(advantage(resistant));
  }
}
