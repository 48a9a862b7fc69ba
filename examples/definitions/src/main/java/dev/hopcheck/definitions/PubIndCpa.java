package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;

/** IND-CPA for public keys: the adversary may also ask for the public key. */
public interface PubIndCpa<P, M, C> {
  /** Returns the public key. */
  P publicKey();

  /** Returns an encryption of one of the messages. */
  C eavesdrop(M left, M right);

  /** Claims that the scheme is IND-CPA. */
  static <P, S, M, C> Claim<PubIndCpa<P, M, C>> of(PubEnc<P, S, M, C> enc) {
    return Claim.of(PubIndCpaGames.world(enc, Side.LEFT), PubIndCpaGames.world(enc, Side.RIGHT))
        .query(PubIndCpa::eavesdrop, enc.messages(), enc.messages(), enc::equallyLong);
  }

  /** Encrypts the message on one side. */
  @Oracle
  final class World<P, S, M, C> implements PubIndCpa<P, M, C> {
    private final PubEnc<P, S, M, C> enc;
    private final Side side;
    private final P key;

    World(PubEnc<P, S, M, C> enc, Side side) {
      this.enc = enc;
      this.side = side;
      this.key = enc.keyGen().first();
    }

    @Override
    public P publicKey() {
      return key;
    }

    @Override
    public C eavesdrop(M left, M right) {
      return enc.encrypt(key, side.pick(left, right));
    }
  }
}
