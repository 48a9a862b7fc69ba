package dev.hopcheck.research;

import static dev.hopcheck.definitions.KemCorrectnessGames.honest;
import static dev.hopcheck.definitions.KemIndCcaGames.world;
import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.definitions.PrfSecurityGames.real;
import static dev.hopcheck.research.FirstKemSufficesGames.viaCorrectness;
import static dev.hopcheck.research.FirstKemSufficesGames.viaKem;
import static dev.hopcheck.research.FirstKemSufficesGames.viaPrf;

import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.Kem;
import dev.hopcheck.definitions.KemCorrectness;
import dev.hopcheck.definitions.KemIndCca;
import dev.hopcheck.definitions.Prf;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;
import java.util.function.Function;

/**
 * The proof that a {@link Combiner} is IND-CCA if its first KEM is correct and IND-CCA, and its
 * function is a PRF. Wherever the challenge's first ciphertext comes back, its key is used without
 * decapsulating. That key becomes uniform, and the function under it becomes random. The second
 * ciphertext must be in the function's input, so that no decapsulation reads the challenge's value.
 */
final class FirstKemSuffices {
  private FirstKemSuffices() {}

  /** The game in which the first KEM's part of the challenge is given. */
  abstract static class Simulation<P1, S1, C1, K1, P2, S2, C2, K2, X, Y>
      implements KemIndCca<Pair<P1, P2>, Pair<C1, C2>, Y> {
    final Combiner<P1, S1, C1, K1, P2, S2, C2, K2, X, Y> kem;
    private final S2 secretKey;
    private final Challenge<Pair<P1, P2>, Pair<C1, C2>, Y> challenge;

    Simulation(
        Combiner<P1, S1, C1, K1, P2, S2, C2, K2, X, Y> kem,
        boolean real,
        P1 publicKey,
        C1 ciphertext,
        Function<X, Y> keyed) {
      Pair<P2, S2> keys = kem.second().keyGen();
      Pair<C2, K2> sent = kem.second().encapsulate(keys.first());
      var both = new Pair<>(publicKey, keys.first());
      var c = new Pair<>(ciphertext, sent.first());
      Y key = real ? keyed.apply(kem.input(sent.second(), both, c)) : kem.keys().sample();
      this.kem = kem;
      this.secretKey = keys.second();
      this.challenge = new Challenge<>(both, c, key);
    }

    /** Evaluates the function under the key of the challenge's first ciphertext. */
    abstract Optional<Y> again(X input);

    /** Decapsulates any other ciphertext of the first KEM. */
    abstract Optional<K1> other(C1 ciphertext);

    public Challenge<Pair<P1, P2>, Pair<C1, C2>, Y> challenge() {
      return challenge;
    }

    public Optional<Y> decapsulate(Pair<C1, C2> c) {
      if (c.equals(challenge.ciphertext())) {
        return Optional.empty();
      }
      Optional<X> input =
          kem.second()
              .decapsulate(secretKey, c.second())
              .map(key -> kem.input(key, challenge.publicKey(), c));
      return c.first().equals(challenge.ciphertext().first())
          ? input.flatMap(this::again)
          : input.flatMap(x -> other(c.first()).map(key -> kem.prf().eval(key, x)));
    }
  }

  @Reduction
  static final class ViaCorrectness<P1, S1, C1, K1, P2, S2, C2, K2, X, Y>
      extends Simulation<P1, S1, C1, K1, P2, S2, C2, K2, X, Y> {
    private final KemCorrectness.Exchange<P1, S1, C1, K1> run;

    ViaCorrectness(
        Combiner<P1, S1, C1, K1, P2, S2, C2, K2, X, Y> kem,
        boolean real,
        KemCorrectness<P1, S1, C1, K1> inner) {
      super(
          kem,
          real,
          inner.exchange().publicKey(),
          inner.exchange().ciphertext(),
          x -> kem.prf().eval(inner.exchange().sent(), x));
      this.run = inner.exchange();
    }

    Optional<Y> again(X input) {
      return run.received().map(key -> kem.prf().eval(key, input));
    }

    Optional<K1> other(C1 ciphertext) {
      return kem.first().decapsulate(run.secretKey(), ciphertext);
    }
  }

  @Reduction
  static final class ViaKem<P1, S1, C1, K1, P2, S2, C2, K2, X, Y>
      extends Simulation<P1, S1, C1, K1, P2, S2, C2, K2, X, Y> {
    private final KemIndCca<P1, C1, K1> inner;

    ViaKem(
        Combiner<P1, S1, C1, K1, P2, S2, C2, K2, X, Y> kem,
        boolean real,
        KemIndCca<P1, C1, K1> inner) {
      super(
          kem,
          real,
          inner.challenge().publicKey(),
          inner.challenge().ciphertext(),
          x -> kem.prf().eval(inner.challenge().key(), x));
      this.inner = inner;
    }

    Optional<Y> again(X input) {
      return Optional.of(kem.prf().eval(inner.challenge().key(), input));
    }

    Optional<K1> other(C1 ciphertext) {
      return inner.decapsulate(ciphertext);
    }
  }

  @Reduction
  static final class ViaPrf<P1, S1, C1, K1, P2, S2, C2, K2, X, Y>
      extends Simulation<P1, S1, C1, K1, P2, S2, C2, K2, X, Y> {
    private final PrfSecurity<X, Y> inner;
    private final S1 firstSecret;

    ViaPrf(
        Combiner<P1, S1, C1, K1, P2, S2, C2, K2, X, Y> kem, boolean real, PrfSecurity<X, Y> inner) {
      this(kem, real, kem.first().keyGen(), inner);
    }

    private ViaPrf(
        Combiner<P1, S1, C1, K1, P2, S2, C2, K2, X, Y> kem,
        boolean real,
        Pair<P1, S1> keys,
        PrfSecurity<X, Y> inner) {
      super(kem, real, keys.first(), kem.first().encapsulate(keys.first()).first(), inner::eval);
      this.inner = inner;
      this.firstSecret = keys.second();
    }

    Optional<Y> again(X input) {
      return Optional.of(inner.eval(input));
    }

    Optional<K1> other(C1 ciphertext) {
      return kem.first().decapsulate(firstSecret, ciphertext);
    }
  }

  static <P1, S1, C1, K1, P2, S2, C2, K2, X, Y>
      Proof<KemIndCca<Pair<P1, P2>, Pair<C1, C2>, Y>> proof(
          Combiner<P1, S1, C1, K1, P2, S2, C2, K2, X, Y> kem) {
    Kem<P1, S1, C1, K1> first = kem.first();
    Prf<K1, X, Y> prf = kem.prf();
    return Proof.of(KemIndCca.of(kem))
        .assuming(KemCorrectness.of(first))
        .assuming(KemIndCca.of(first))
        .assuming(PrfSecurity.of(prf))
        .hop(viaCorrectness(kem, true, honest(first, true)))
        .hop(viaCorrectness(kem, true, honest(first, false)))
        .hop(viaKem(kem, true, world(first, true)))
        .hop(viaKem(kem, true, world(first, false)))
        .hop(viaPrf(kem, true, real(prf)))
        .hop(viaPrf(kem, true, ideal(prf.inputs(), prf.outputs())))
        .hop(viaPrf(kem, false, ideal(prf.inputs(), prf.outputs())))
        .hop(viaPrf(kem, false, real(prf)))
        .hop(viaKem(kem, false, world(first, false)))
        .hop(viaKem(kem, false, world(first, true)))
        .hop(viaCorrectness(kem, false, honest(first, false)))
        .hop(viaCorrectness(kem, false, honest(first, true)))
        .qed();
  }
}
