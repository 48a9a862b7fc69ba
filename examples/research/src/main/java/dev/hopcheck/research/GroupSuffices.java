package dev.hopcheck.research;

import dev.hopcheck.annotations.Bad;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.BitKem;
import dev.hopcheck.definitions.KemCorrectness;
import dev.hopcheck.definitions.KemSecondPreimage;
import dev.hopcheck.definitions.RomKemIndCca;
import dev.hopcheck.definitions.StrongDh;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;
import java.util.Optional;

/**
 * The games that the proofs of a {@link HybridKem} from its group share. The KDF is a random
 * oracle.
 */
final class GroupSuffices {
  private GroupSuffices() {}

  /** The game in which both halves of the challenge are given. */
  abstract static class Simulation<S, E>
      implements RomKemIndCca<Bits, Bits, Pair<Bits, Bits>, Pair<Bits, Bits>, Bits> {
    final HybridKem<S, E> hybrid;
    final KemSecondPreimage.Target<Bits, S, Bits, Bits> sent;
    final Pair<Bits, Bits> publicKey;
    final Pair<Bits, Bits> ciphertext;
    final RandomFunction<Bits, Bits> h;
    private final Optional<Bits> uniformKey;

    /** The powers are g^a and g^b. */
    Simulation(
        HybridKem<S, E> hybrid,
        boolean real,
        KemSecondPreimage.Target<Bits, S, Bits, Bits> sent,
        Pair<Bits, Bits> powers) {
      this.hybrid = hybrid;
      this.sent = sent;
      this.publicKey = new Pair<>(sent.publicKey(), powers.first());
      this.ciphertext = new Pair<>(sent.ciphertext(), powers.second());
      this.h = Sample.function(hybrid.inputs(), hybrid.outputs());
      this.uniformKey = real ? Optional.empty() : Optional.of(hybrid.outputs().sample());
    }

    /** Returns the hash for a ciphertext whose KEM half holds this key. */
    abstract Bits derive(Bits key, Pair<Bits, Bits> c);

    /** Returns whether to refuse another KEM ciphertext for the challenge's key, beside g^b. */
    boolean refuses(Bits collision) {
      return false;
    }

    Bits realKey() {
      return derive(sent.key(), ciphertext);
    }

    Bits hashOf(Bits key, Bits shared, Pair<Bits, Bits> c) {
      return h.apply(key.concat(shared).concat(hybrid.suffix(publicKey, c)));
    }

    public Challenge<Pair<Bits, Bits>, Pair<Bits, Bits>, Bits> challenge() {
      return new Challenge<>(publicKey, ciphertext, uniformKey.orElseGet(this::realKey));
    }

    public Optional<Bits> decapsulate(Pair<Bits, Bits> c) {
      Bits key = hybrid.kem().sharedKey(sent.secretKey(), c.first());
      boolean refused =
          c.equals(ciphertext)
              || (c.second().equals(ciphertext.second())
                  && key.equals(sent.key())
                  && refuses(c.first()));
      return refused ? Optional.empty() : Optional.of(derive(key, c));
    }

    public Bits hash(Bits input) {
      return h.apply(input);
    }
  }

  static <S> KemSecondPreimage.Target<Bits, S, Bits, Bits> encapsulated(BitKem<S> kem) {
    Pair<Bits, S> keys = kem.keyGen();
    Pair<Bits, Bits> sent = kem.encapsulate(keys.first());
    return new KemSecondPreimage.Target<>(keys.first(), keys.second(), sent.first(), sent.second());
  }

  /** Takes the challenge's shared element from the receiver, and not from the sender. */
  @Reduction
  static final class ViaAgreement<S, E> extends Simulation<S, E> {
    private final KemCorrectness.Exchange<Bits, E, Bits, Bits> run;

    ViaAgreement(HybridKem<S, E> hybrid, KemCorrectness<Bits, E, Bits, Bits> inner) {
      super(
          hybrid,
          true,
          encapsulated(hybrid.kem()),
          new Pair<>(inner.exchange().publicKey(), inner.exchange().ciphertext()));
      this.run = inner.exchange();
    }

    Bits derive(Bits key, Pair<Bits, Bits> c) {
      return hashOf(key, hybrid.group().power(c.second(), run.secretKey()), c);
    }

    Bits realKey() {
      return hashOf(sent.key(), run.received().orElseThrow(), ciphertext);
    }
  }

  /**
   * Derives keys from a table that needs no shared element, and programs the oracle to agree
   * wherever that element is right. It is bad if that happens beside g^b.
   */
  @Reduction
  static final class ViaStrongDh<S, E> extends Simulation<S, E> {
    private final StrongDh<Bits> inner;
    private final RandomFunction<Pair<Bits, Bits>, Bits> table;
    @Bad boolean solved;

    ViaStrongDh(HybridKem<S, E> hybrid, boolean real, StrongDh<Bits> inner) {
      super(hybrid, real, encapsulated(hybrid.kem()), inner.challenge());
      this.inner = inner;
      this.table =
          Sample.function(
              Domain.pairs(hybrid.kem().keys(), Domain.bits(hybrid.suffixLength())),
              hybrid.outputs());
    }

    Bits derive(Bits key, Pair<Bits, Bits> c) {
      return table.apply(new Pair<>(key, hybrid.suffix(publicKey, c)));
    }

    boolean refuses(Bits collision) {
      return hybrid.context() == HybridKem.Context.X_WING;
    }

    public Bits hash(Bits input) {
      int keyEnd = hybrid.kem().keyLength();
      int length = hybrid.group().length();
      Bits suffix = input.slice(keyEnd + length, input.length());
      Bits base = suffix.slice(hybrid.offset(), hybrid.offset() + length);
      if (!inner.isPower(base, input.slice(keyEnd, keyEnd + length))) {
        return h.apply(input);
      }
      solved |= base.equals(ciphertext.second());
      return table.apply(new Pair<>(input.slice(0, keyEnd), suffix));
    }
  }
}
