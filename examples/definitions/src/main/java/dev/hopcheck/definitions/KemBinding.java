package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import java.util.List;
import java.util.Optional;

/**
 * A shared key binds the ciphertext, or the public key: even with two honest secret keys, nobody
 * finds two decapsulations that give one key and differ in that. These are LEAK-BIND-K-CT and
 * LEAK-BIND-K-PK.
 */
public interface KemBinding<P, S, C> {
  /** What the shared key binds. */
  enum Binds {
    /** The ciphertext. */
    CIPHERTEXT,
    /** The public key. */
    PUBLIC_KEY
  }

  /** Returns one of the two pairs of keys. */
  Pair<P, S> keys(Side side);

  /**
   * Returns whether it is accepted that the first, under the left keys, clashes with the second,
   * under that side's.
   */
  boolean clash(C first, Side side, C second);

  /** Claims that the KEM's shared keys bind that. */
  static <P, S, C, K> Claim<KemBinding<P, S, C>> of(Kem<P, S, C, K> kem, Binds binds) {
    return Claim.of(
            KemBindingGames.clashes(kem, binds, true), KemBindingGames.clashes(kem, binds, false))
        .query(
            KemBinding::clash,
            kem.ciphertexts(),
            Domain.of(List.of(Side.LEFT, Side.RIGHT)),
            kem.ciphertexts());
  }

  /** Accepts clashes, or nothing at all. */
  @Oracle
  final class Clashes<P, S, C, K> implements KemBinding<P, S, C> {
    private final Kem<P, S, C, K> kem;
    private final Binds binds;
    private final boolean solvable;
    private final Pair<P, S> left;
    private final Pair<P, S> right;

    Clashes(Kem<P, S, C, K> kem, Binds binds, boolean solvable) {
      this.kem = kem;
      this.binds = binds;
      this.solvable = solvable;
      this.left = kem.keyGen();
      this.right = kem.keyGen();
    }

    @Override
    public Pair<P, S> keys(Side side) {
      return side.pick(left, right);
    }

    @Override
    public boolean clash(C first, Side side, C second) {
      Optional<K> key = kem.decapsulate(left.second(), first);
      boolean same =
          binds == Binds.CIPHERTEXT
              ? first.equals(second)
              : left.first().equals(keys(side).first());
      return solvable
          && !same
          && key.isPresent()
          && key.equals(kem.decapsulate(keys(side).second(), second));
    }
  }
}
