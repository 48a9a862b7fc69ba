package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/**
 * IND-CCA for a KEM: one shared key looks uniform, even if all other ciphertexts are decapsulated.
 */
public interface KemIndCca<P, C, K> {
  /** A public key and a ciphertext for it, with the key that it holds or with a uniform one. */
  record Challenge<P, C, K>(P publicKey, C ciphertext, K key) {}

  /** Returns the one challenge, the same every time. */
  Challenge<P, C, K> challenge();

  /** Decapsulates, unless the ciphertext is the challenge's. */
  Optional<K> decapsulate(C ciphertext);

  /** Claims that the KEM is IND-CCA. */
  static <P, S, C, K> Claim<KemIndCca<P, C, K>> of(Kem<P, S, C, K> kem) {
    return Claim.of(KemIndCcaGames.world(kem, true), KemIndCcaGames.world(kem, false))
        .query(KemIndCca::decapsulate, kem.ciphertexts());
  }

  /** Gives out the real shared key, or a uniform one. */
  @Oracle
  final class World<P, S, C, K> implements KemIndCca<P, C, K> {
    private final Kem<P, S, C, K> kem;
    private final S secretKey;
    private final Challenge<P, C, K> challenge;

    /** A game that builds its own KEM, as from a random oracle, may hold one of these. */
    public World(Kem<P, S, C, K> kem, boolean real) {
      Pair<P, S> keys = kem.keyGen();
      Pair<C, K> sent = kem.encapsulate(keys.first());
      this.kem = kem;
      this.secretKey = keys.second();
      this.challenge =
          new Challenge<>(keys.first(), sent.first(), real ? sent.second() : kem.keys().sample());
    }

    @Override
    public Challenge<P, C, K> challenge() {
      return challenge;
    }

    @Override
    public Optional<K> decapsulate(C ciphertext) {
      return ciphertext.equals(challenge.ciphertext())
          ? Optional.empty()
          : kem.decapsulate(secretKey, ciphertext);
    }
  }
}
