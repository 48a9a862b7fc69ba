package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.In;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/**
 * A public-key scheme whose encryption is a function of uniform coins R, so that it can be run
 * again.
 */
public interface CoinPubEnc<P, S, M, R, C> extends PubEnc<P, S, M, C> {
  /** Returns all coins. */
  Domain<R> coins();

  /** Encrypts with these coins. */
  @Deterministic
  @In("ciphertexts")
  C encryptWith(P publicKey, M message, R coins);

  @Override
  default C encrypt(P publicKey, M message) {
    return encryptWith(publicKey, message, coins().sample());
  }

  /** Returns whether the message is decrypted from its encryption with these coins. */
  default boolean comesBack(Pair<P, S> keys, M message, R coins) {
    return decrypt(keys.second(), encryptWith(keys.first(), message, coins))
        .equals(Optional.of(message));
  }
}
