import dev.hopcheck.annotations.*;
import dev.hopcheck.definitions.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

/**
 * Lamport on two bits. Both proofs say that a forgery opens a slot that no signature has opened.
 * The signatures of 00 and 11 open all four, and give one of 01.
 */
final class LamportUsedTwice {
  /** The first hop holds for any function, so the secrets are one bit and are their own images. */
  record TwoBits() implements Signature<Bits, Bits, Bits, Bits> {
    static int slot(Bits message, int position) {
      return BitwiseSignature.slot(position, message.bit(position));
    }

    public Domain<Bits> messages() {
      return Domain.bits(2);
    }

    public Domain<Bits> signatures() {
      return Domain.bits(2);
    }

    public Pair<Bits, Bits> keyGen() {
      Bits secrets = Sample.bits(4);
      return new Pair<>(secrets, secrets);
    }

    public Bits sign(Bits key, Bits message) {
      return Bits.of(key.bit(slot(message, 0))).concat(Bits.of(key.bit(slot(message, 1))));
    }

    public boolean verify(Bits key, Bits message, Bits signature) {
      return sign(key, message).equals(signature);
    }
  }

  @Reduction
  static final class Reporting implements SigUnforgeable<Bits, Bits, Bits> {
    private final Guess inner;
    private final Bits key = new TwoBits().keyGen().first();
    private final boolean[] opened = new boolean[4];
    private boolean over;

    Reporting(Guess inner) {
      this.inner = inner;
    }

    public Bits publicKey() {
      return key;
    }

    public Optional<Bits> sign(Bits message) {
      opened[TwoBits.slot(message, 0)] = true;
      opened[TwoBits.slot(message, 1)] = true;
      return over ? Optional.empty() : Optional.of(new TwoBits().sign(key, message));
    }

    public boolean forges(Bits message, Bits signature) {
      over = true;
      int slot = TwoBits.slot(message, opened[TwoBits.slot(message, 0)] ? 1 : 0);
      return new TwoBits().verify(key, message, signature) && !opened[slot] && inner.winsAt(slot);
    }
  }

  static Proof<SigUnforgeable<Bits, Bits, Bits>> signing(int messages) {
    Claim<SigUnforgeable<Bits, Bits, Bits>> opensNoSlot =
        Claim.of(
                LamportUsedTwiceGames.reporting(Guess.blind(4, true)),
                LamportUsedTwiceGames.reporting(Guess.blind(4, false)))
            .query(SigUnforgeable::sign, Domain.bits(2))
            .query(SigUnforgeable::forges, Domain.bits(2), Domain.bits(2));
    return Proof.of(SigUnforgeable.of(new TwoBits()).upTo("sign", messages))
        .assuming(opensNoSlot)
        .hop(LamportUsedTwiceGames.reporting(Guess.perfect(4, true)))
        .guess(blind -> blind)
        .qed();
  }

  @GameHop
  record Once() {
    Proof<SigUnforgeable<Bits, Bits, Bits>> proof() {
      return signing(1);
    }
  }

  @GameHop
  record Twice() {
    Proof<SigUnforgeable<Bits, Bits, Bits>> proof() {
      return signing(2);
    }
  }
}
