package dev.hopcheck.research;

import static dev.hopcheck.definitions.OneWayGames.hidden;
import static dev.hopcheck.research.FujisakiOkamotoIsIndCcaGames.keyless;
import static dev.hopcheck.research.FujisakiOkamotoIsIndCcaGames.viaFailure;
import static dev.hopcheck.research.FujisakiOkamotoIsIndCcaGames.viaOneWay;
import static dev.hopcheck.research.FujisakiOkamotoIsIndCcaGames.viaSeed;
import static dev.hopcheck.research.FujisakiOkamotoIsIndCcaGames.world;
import static dev.hopcheck.research.GuessingLemmaGames.guarded;
import static dev.hopcheck.research.HashedCoinsRarelyFailGames.hashed;

import dev.hopcheck.annotations.Bad;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.CoinPubEnc;
import dev.hopcheck.definitions.KemIndCca;
import dev.hopcheck.definitions.OneWay;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;
import java.util.Optional;

/**
 * The {@link FujisakiOkamoto} KEM is IND-CCA if the scheme is one-way and rarely fails, and G and H
 * are random oracles, however many ciphertexts are decapsulated. Keys come from a table, and H is
 * programmed to agree with it. Unless the seed is guessed, or a message that fails is hashed, that
 * takes no secret key. The challenge's key then shows only to one who hashes its message.
 *
 * <p>Source: Hofheinz, Hövelmanns and Kiltz, "A modular analysis of the Fujisaki-Okamoto
 * transformation", TCC 2017: the transformation T, and then U with implicit rejection.
 */
@GameHop(sizes = "kappa = 1, qG = 1, qH = 1", seeds = 1)
public record FujisakiOkamotoIsIndCca<P, S, M, R, C, K>(
    CoinPubEnc<P, S, M, R, C> enc, Domain<K> keys, int qG, int qH) {
  /** IND-CCA, with two random oracles. */
  public interface Cca<P, M, R, C, K> extends KemIndCca<P, C, K> {
    R g(M m);

    K h(M m, C c);
  }

  @Oracle
  static final class World<P, S, M, R, C, K> implements Cca<P, M, R, C, K> {
    private final RandomFunction<M, R> g;
    private final RandomFunction<Pair<M, C>, K> h;
    private final KemIndCca<P, C, K> game;

    World(CoinPubEnc<P, S, M, R, C> enc, Domain<K> keys, boolean real) {
      this.g = Sample.function(enc.messages(), enc.coins());
      this.h = Sample.function(Domain.pairs(enc.messages(), enc.ciphertexts()), keys);
      this.game = new KemIndCca.World<>(new FujisakiOkamoto<>(enc, keys, g::apply, h::apply), real);
    }

    public Challenge<P, C, K> challenge() {
      return game.challenge();
    }

    public Optional<K> decapsulate(C c) {
      return game.decapsulate(c);
    }

    public R g(M m) {
      return g.apply(m);
    }

    public K h(M m, C c) {
      return h.apply(new Pair<>(m, c));
    }
  }

  /**
   * Decapsulates from a table, and programs H to agree at the message that each ciphertext stands
   * for.
   */
  abstract static class Simulation<P, S, M, R, C, K> implements Cca<P, M, R, C, K> {
    final CoinPubEnc<P, S, M, R, C> enc;
    private final RandomFunction<C, K> table;
    private final RandomFunction<Pair<M, C>, K> elsewhere;
    private final K key;
    private final K shown;

    Simulation(CoinPubEnc<P, S, M, R, C> enc, Domain<K> keys, boolean real) {
      this.enc = enc;
      this.table = Sample.function(enc.ciphertexts(), keys);
      this.elsewhere = Sample.function(Domain.pairs(enc.messages(), enc.ciphertexts()), keys);
      this.key = keys.sample();
      this.shown = real ? key : keys.sample();
    }

    /** Returns the public key and the challenge's ciphertext. */
    abstract Pair<P, C> sent();

    abstract boolean isChallenge(M m);

    boolean standsFor(C c, M m) {
      return enc.encryptWith(sent().first(), m, g(m)).equals(c);
    }

    public Challenge<P, C, K> challenge() {
      return new Challenge<>(sent().first(), sent().second(), shown);
    }

    public Optional<K> decapsulate(C c) {
      return c.equals(sent().second()) ? Optional.empty() : Optional.of(table.apply(c));
    }

    public K h(M m, C c) {
      if (c.equals(sent().second())) {
        return isChallenge(m) ? key : elsewhere.apply(new Pair<>(m, c));
      }
      return standsFor(c, m) ? table.apply(c) : elsewhere.apply(new Pair<>(m, c));
    }
  }

  /**
   * A valid ciphertext stands for its message, and any other for the seed, which its inner game
   * holds.
   */
  @Reduction
  static final class ViaSeed<P, S, M, R, C, K> extends Simulation<P, S, M, R, C, K> {
    private final GuessingLemma.Guesses<M> inner;
    private final RandomFunction<M, R> g;
    private final Pair<P, S> pair;
    private final M message;

    ViaSeed(
        CoinPubEnc<P, S, M, R, C> enc,
        Domain<K> keys,
        boolean real,
        GuessingLemma.Guesses<M> inner) {
      super(enc, keys, real);
      this.inner = inner;
      this.g = Sample.function(enc.messages(), enc.coins());
      this.pair = enc.keyGen();
      this.message = enc.messages().sample();
    }

    Pair<P, C> sent() {
      return new Pair<>(pair.first(), enc.encryptWith(pair.first(), message, g(message)));
    }

    boolean isChallenge(M m) {
      return m.equals(message);
    }

    boolean standsFor(C c, M m) {
      Optional<M> opened = enc.decrypt(pair.second(), c).filter(x -> super.standsFor(c, x));
      return opened.isPresent() ? m.equals(opened.get()) : inner.isSecret(m);
    }

    public R g(M m) {
      return g.apply(m);
    }
  }

  /** A ciphertext stands for each message that encrypts to it, and that is said to come back. */
  @Reduction
  static final class ViaFailure<P, S, M, R, C, K> extends Simulation<P, S, M, R, C, K> {
    private final HashedCoinsRarelyFail.Coins<P, M, R> inner;
    private final M message;
    private final Pair<P, C> sent;

    ViaFailure(
        CoinPubEnc<P, S, M, R, C> enc,
        Domain<K> keys,
        boolean real,
        HashedCoinsRarelyFail.Coins<P, M, R> inner) {
      super(enc, keys, real);
      P publicKey = inner.publicKey();
      this.inner = inner;
      this.message = enc.messages().sample();
      this.sent = new Pair<>(publicKey, enc.encryptWith(publicKey, message, g(message)));
    }

    Pair<P, C> sent() {
      return sent;
    }

    boolean isChallenge(M m) {
      return m.equals(message);
    }

    boolean standsFor(C c, M m) {
      Pair<R, Boolean> coins = inner.hash(m);
      return coins.second() && enc.encryptWith(sent.first(), m, coins.first()).equals(c);
    }

    public R g(M m) {
      return inner.hash(m).first();
    }
  }

  /** Needs no secret key. It is bad if the challenge's message is hashed. */
  @Oracle
  static final class Keyless<P, S, M, R, C, K> extends Simulation<P, S, M, R, C, K> {
    private final RandomFunction<M, R> g;
    private final M message;
    private final Pair<P, C> sent;
    @Bad boolean found;

    Keyless(CoinPubEnc<P, S, M, R, C> enc, Domain<K> keys, boolean real) {
      super(enc, keys, real);
      P publicKey = enc.keyGen().first();
      this.g = Sample.function(enc.messages(), enc.coins());
      this.message = enc.messages().sample();
      this.sent = new Pair<>(publicKey, enc.encryptWith(publicKey, message, g.apply(message)));
    }

    Pair<P, C> sent() {
      return sent;
    }

    boolean isChallenge(M m) {
      found |= m.equals(message);
      return m.equals(message);
    }

    public R g(M m) {
      found |= m.equals(message);
      return g.apply(m);
    }
  }

  /** Knows neither the challenge's message nor its coins. */
  @Reduction
  static final class ViaOneWay<P, S, M, R, C, K> extends Simulation<P, S, M, R, C, K> {
    private final OneWay<P, M, C> inner;
    private final RandomFunction<M, R> g;
    private final Pair<P, C> sent;
    @Bad boolean found;

    ViaOneWay(CoinPubEnc<P, S, M, R, C> enc, Domain<K> keys, OneWay<P, M, C> inner) {
      super(enc, keys, false);
      this.inner = inner;
      this.g = Sample.function(enc.messages(), enc.coins());
      this.sent = inner.challenge();
    }

    Pair<P, C> sent() {
      return sent;
    }

    boolean isChallenge(M m) {
      found |= inner.solves(m);
      return found;
    }

    public R g(M m) {
      found |= inner.solves(m);
      return g.apply(m);
    }
  }

  Proof<Cca<P, M, R, C, K>> proof() {

    return Proof.of(
            Claim.of(world(enc, keys, true), world(enc, keys, false))
                .query(Cca::decapsulate, enc.ciphertexts())
                .query(Cca::g, enc.messages())
                .query(Cca::h, enc.messages(), enc.ciphertexts())
                .upTo("g", qG)
                .upTo("h", qH))
        .using(new HashedCoinsRarelyFail<>(enc, qG + qH + 1))
        .assuming(OneWay.of(enc).upTo("solves", qG + qH))
        .using(new GuessingLemma<>(enc.messages(), qH))
        .hop(viaSeed(enc, keys, true, guarded(enc.messages(), true)))
        .hop(viaSeed(enc, keys, true, guarded(enc.messages(), false)))
        .hop(viaFailure(enc, keys, true, hashed(enc, true)))
        .hop(viaFailure(enc, keys, true, hashed(enc, false)))
        .hop(keyless(enc, keys, true))
        .hopUntilBad(
            keyless(enc, keys, false),
            viaOneWay(enc, keys, hidden(enc, true)),
            viaOneWay(enc, keys, hidden(enc, false)))
        .hop(viaFailure(enc, keys, false, hashed(enc, false)))
        .hop(viaFailure(enc, keys, false, hashed(enc, true)))
        .hop(viaSeed(enc, keys, false, guarded(enc.messages(), false)))
        .hop(viaSeed(enc, keys, false, guarded(enc.messages(), true)))
        .qed();
  }
}
