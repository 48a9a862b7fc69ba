package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/**
 * Ciphertext second-preimage resistance, or C2PRI: even with the secret key, nobody finds another
 * ciphertext for the key of an honest one.
 */
public interface KemSecondPreimage<P, S, C, K> {
  /** An honest encapsulation, and the keys that it was made for. */
  record Target<P, S, C, K>(P publicKey, S secretKey, C ciphertext, K key) {}

  /** Returns the one target, the same every time. */
  Target<P, S, C, K> target();

  /** Returns whether the ciphertext is accepted as another that holds the target's key. */
  boolean collides(C ciphertext);

  /** Claims that the KEM resists second preimages. */
  static <P, S, C, K> Claim<KemSecondPreimage<P, S, C, K>> of(Kem<P, S, C, K> kem) {
    return Claim.of(
            KemSecondPreimageGames.preimages(kem, true),
            KemSecondPreimageGames.preimages(kem, false))
        .query(KemSecondPreimage::collides, kem.ciphertexts());
  }

  /** Accepts second preimages, or nothing at all. */
  @Oracle
  final class Preimages<P, S, C, K> implements KemSecondPreimage<P, S, C, K> {
    private final Kem<P, S, C, K> kem;
    private final boolean solvable;
    private final Target<P, S, C, K> target;

    Preimages(Kem<P, S, C, K> kem, boolean solvable) {
      Pair<P, S> keys = kem.keyGen();
      Pair<C, K> sent = kem.encapsulate(keys.first());
      this.kem = kem;
      this.solvable = solvable;
      this.target = new Target<>(keys.first(), keys.second(), sent.first(), sent.second());
    }

    @Override
    public Target<P, S, C, K> target() {
      return target;
    }

    @Override
    public boolean collides(C ciphertext) {
      return solvable
          && !ciphertext.equals(target.ciphertext())
          && kem.decapsulate(target.secretKey(), ciphertext).equals(Optional.of(target.key()));
    }
  }
}
