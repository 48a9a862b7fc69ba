package dev.hopcheck.research;

import dev.hopcheck.definitions.CoinPubEnc;
import dev.hopcheck.definitions.Kem;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;
import java.util.function.Function;

/**
 * The Fujisaki-Okamoto KEM with implicit rejection. A uniform message is encrypted with its hash G
 * as the coins, and the shared key is the hash H of the message and the ciphertext. A ciphertext
 * that does not encrypt again to itself gets the hash of a secret seed in the message's place.
 */
public record FujisakiOkamoto<P, S, M, R, C, K>(
    CoinPubEnc<P, S, M, R, C> enc, Domain<K> keys, Function<M, R> g, Function<Pair<M, C>, K> h)
    implements Kem<P, FujisakiOkamoto.Secret<P, S, M>, C, K> {
  /** The scheme's keys, and the seed. */
  public record Secret<P, S, M>(P publicKey, S secretKey, M seed) {}

  public Domain<C> ciphertexts() {
    return enc.ciphertexts();
  }

  public Pair<P, Secret<P, S, M>> keyGen() {
    Pair<P, S> pair = enc.keyGen();
    return new Pair<>(
        pair.first(), new Secret<>(pair.first(), pair.second(), enc.messages().sample()));
  }

  public Pair<C, K> encapsulate(P publicKey) {
    M m = enc.messages().sample();
    C c = enc.encryptWith(publicKey, m, g.apply(m));
    return new Pair<>(c, h.apply(new Pair<>(m, c)));
  }

  public Optional<K> decapsulate(Secret<P, S, M> secret, C c) {
    M m = open(secret, c).orElse(secret.seed());
    return Optional.of(h.apply(new Pair<>(m, c)));
  }

  /** Returns the message, if the ciphertext is its encryption. */
  Optional<M> open(Secret<P, S, M> secret, C c) {
    return enc.decrypt(secret.secretKey(), c)
        .filter(m -> enc.encryptWith(secret.publicKey(), m, g.apply(m)).equals(c));
  }
}
