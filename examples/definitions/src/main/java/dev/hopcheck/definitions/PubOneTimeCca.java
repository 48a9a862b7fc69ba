package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/** IND-CCA for public keys, with a single challenge. */
public interface PubOneTimeCca<P, M, C> extends OneTimeCca<M, C> {
  /** Returns the public key. */
  P publicKey();

  /** Claims that the scheme is IND-CCA for one message. */
  static <P, S, M, C> Claim<PubOneTimeCca<P, M, C>> of(PubEnc<P, S, M, C> enc) {
    return Claim.of(
            PubOneTimeCcaGames.published(enc, Side.LEFT),
            PubOneTimeCcaGames.published(enc, Side.RIGHT))
        .query(PubOneTimeCca::encrypt, enc.messages(), enc.messages(), enc::equallyLong)
        .query(PubOneTimeCca::decrypt, enc.ciphertexts());
  }

  /** Encrypts the message on one side, once. */
  @Oracle
  final class Published<P, S, M, C> implements PubOneTimeCca<P, M, C> {
    private final PubEnc<P, S, M, C> enc;
    private final Side side;
    private final Pair<P, S> keys;
    private Optional<C> challenge = Optional.empty();

    Published(PubEnc<P, S, M, C> enc, Side side) {
      this.enc = enc;
      this.side = side;
      this.keys = enc.keyGen();
    }

    @Override
    public P publicKey() {
      return keys.first();
    }

    @Override
    public Optional<C> encrypt(M left, M right) {
      if (challenge.isPresent()) {
        return Optional.empty();
      }
      challenge = Optional.of(enc.encrypt(keys.first(), side.pick(left, right)));
      return challenge;
    }

    @Override
    public Optional<M> decrypt(C ciphertext) {
      return challenge.equals(Optional.of(ciphertext))
          ? Optional.empty()
          : enc.decrypt(keys.second(), ciphertext);
    }
  }
}
