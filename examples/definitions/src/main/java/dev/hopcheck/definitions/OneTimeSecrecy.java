package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import java.util.Optional;

/** IND-CPA for public keys, with a single challenge. */
public interface OneTimeSecrecy<P, M, C> {
  /** Returns the public key. */
  P publicKey();

  /** Returns an encryption of one of the messages the first time, and nothing after that. */
  Optional<C> eavesdrop(M left, M right);

  /** Claims that the scheme has one-time secrecy. */
  static <P, S, M, C> Claim<OneTimeSecrecy<P, M, C>> of(PubEnc<P, S, M, C> enc) {
    return Claim.of(
            OneTimeSecrecyGames.once(enc, Side.LEFT), OneTimeSecrecyGames.once(enc, Side.RIGHT))
        .query(OneTimeSecrecy::eavesdrop, enc.messages(), enc.messages(), enc::equallyLong);
  }

  /** Encrypts the message on one side, once. */
  @Oracle
  final class Once<P, S, M, C> implements OneTimeSecrecy<P, M, C> {
    private final PubEnc<P, S, M, C> enc;
    private final Side side;
    private final P key;
    private boolean used;

    Once(PubEnc<P, S, M, C> enc, Side side) {
      this.enc = enc;
      this.side = side;
      this.key = enc.keyGen().first();
    }

    @Override
    public P publicKey() {
      return key;
    }

    @Override
    public Optional<C> eavesdrop(M left, M right) {
      if (used) {
        return Optional.empty();
      }
      used = true;
      return Optional.of(enc.encrypt(key, side.pick(left, right)));
    }
  }
}
