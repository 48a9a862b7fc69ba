package dev.hopcheck.paper;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.check.Distinguisher;
import dev.hopcheck.definitions.ElGamal;
import dev.hopcheck.definitions.PubIndCpa;
import dev.hopcheck.paper.WeakSchemes.LeakyPad;
import dev.hopcheck.paper.WeakSchemes.PaddingPrg;
import dev.hopcheck.paper.WeakSchemes.ParityMac;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.proof.Use;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Fraction;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.Sample;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The identity adv(d) = sum of n * adv(d through R), for each case study. */
class SoundnessTest {
  private static final Bits A = Bits.of("00");
  private static final Bits B = Bits.of("01");

  /** Also asserts the counts, with a minus sign for a reversed use. */
  private static <S> void assertIdentity(
      Proof<S> proof, List<Integer> counts, List<Distinguisher<S>> distinguishers) {
    List<Use> bound = proof.bound();
    assertThat(bound.stream().map(use -> use.reversed() ? -use.count() : use.count()).toList())
        .isEqualTo(counts);
    for (Distinguisher<S> d : distinguishers) {
      Fraction advantage = d.advantage(proof.claim());
      assertThat(advantage).isNotEqualTo(Fraction.ZERO);
      assertThat(
              bound.stream()
                  .map(use -> Fraction.of(use.count(), 1).times(d.advantage(use)))
                  .reduce(Fraction.ZERO, Fraction::plus))
          .isEqualTo(advantage);
    }
  }

  /** Returns whether the ciphertext is one of the neutral element, by trying every secret key. */
  private static boolean hidesIdentity(Group group, Element key, Pair<Element, Element> sent) {
    return group.exponents().elements().stream()
        .anyMatch(
            x -> group.generator().pow(x).equals(key) && sent.first().pow(x).equals(sent.second()));
  }

  @Test
  void indRand() {
    assertIdentity(
        new IndRandImpliesIndCpa<>(new LeakyPad(2)).proof(),
        List.of(1, -1),
        List.of(
            o -> o.eavesdrop(o.eavesdrop(A, A), B).equals(A),
            o -> {
              Bits pad = o.eavesdrop(Bits.of("0"), Bits.of("0"));
              return o.eavesdrop(pad.concat(pad), Sample.bits(2)).bit(0);
            },
            o -> {
              Bits first = o.eavesdrop(A, A);
              return first.equals(o.eavesdrop(A, B)) || first.equals(o.eavesdrop(A, first));
            }));
  }

  @Test
  void encryptThenMac() {
    assertIdentity(
        new EncryptThenMacIsIndCca<>(new LeakyPad(2), new ParityMac(2)).proof(),
        List.of(1, 1, -1),
        List.of(
            o -> {
              Pair<Bits, Boolean> sent = o.encrypt(A, B);
              Pair<Bits, Boolean> forged = new Pair<>(sent.first().xor(B), !sent.second());
              return o.decrypt(forged).equals(Optional.of(B));
            },
            o -> o.encrypt(o.encrypt(A, A).first(), B).first().equals(A),
            o -> {
              Optional<Bits> pad = o.decrypt(new Pair<>(A, Sample.bit()));
              return pad.isPresent() && o.encrypt(pad.get(), B).first().equals(A);
            }));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void elGamal(int order) {
    Group group = new Group(order);
    assertIdentity(
        new ElGamalHasUniformCiphertexts(group).proof(),
        List.of(1),
        List.of(
            o -> hidesIdentity(group, o.publicKey(), o.encrypt(group.identity()).orElseThrow()),
            o -> o.encrypt(o.publicKey()).orElseThrow().second().equals(group.identity()),
            o -> {
              Element message = group.elements().sample();
              return o.encrypt(message).orElseThrow().second().equals(message)
                  && o.encrypt(o.publicKey()).isEmpty();
            }));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void oneTimeSecrecy(int q) {
    Group group = new Group(3);
    Element one = group.identity();
    Element g = group.generator();
    assertIdentity(
        new OneTimeSecrecyImpliesIndCpa<>(new ElGamal(group), q).proof(),
        List.of(q),
        List.of(
            o -> hidesIdentity(group, o.publicKey(), o.eavesdrop(one, g)),
            o -> o.eavesdrop(o.publicKey(), group.elements().sample()).second().equals(one),
            o -> {
              for (int i = 0; i < q; i++) {
                Pair<Element, Element> sent = o.eavesdrop(one, g);
                if (sent.first().equals(one)) {
                  return sent.second().equals(one);
                }
              }
              return Sample.bit();
            }));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 2", "1, 3", "2, 2"})
  void ggm(int kappa, int depth) {
    Bits leftmost = Bits.zeros(depth);
    Bits zero = Bits.zeros(kappa);
    assertIdentity(
        new GgmIsPrf(new PaddingPrg(), kappa, depth).proof(),
        List.of(depth),
        List.of(
            o -> o.eval(Sample.bits(depth)).equals(zero),
            o -> {
              Bits turn = o.eval(leftmost).slice(0, 1);
              return o.eval(turn.concat(Bits.zeros(depth - 1))).equals(zero);
            },
            o ->
                !o.eval(leftmost).equals(zero)
                    && !o.eval(Sample.bits(depth - 1).concat(Bits.of(true))).equals(zero)));
  }

  @Test
  void anAdversaryPastTheQueryBoundEscapesTheIdentity() {
    Group group = new Group(3);
    var proof = new OneTimeSecrecyImpliesIndCpa<>(new ElGamal(group), 1).proof();
    Distinguisher<PubIndCpa<Element, Element, Pair<Element, Element>>> greedy =
        o -> {
          o.eavesdrop(group.identity(), group.identity());
          return hidesIdentity(
              group, o.publicKey(), o.eavesdrop(group.identity(), group.generator()));
        };
    assertThat(greedy.advantage(proof.claim())).isEqualTo(Fraction.ONE);
    assertThat(greedy.advantage(proof.bound().get(0))).isEqualTo(Fraction.ZERO);
  }
}
