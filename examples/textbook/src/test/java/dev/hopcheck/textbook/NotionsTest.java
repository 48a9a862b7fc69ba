package dev.hopcheck.textbook;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.check.Distinguisher;
import dev.hopcheck.definitions.Binding;
import dev.hopcheck.definitions.BitwiseUnforgeable;
import dev.hopcheck.definitions.CarterWegman;
import dev.hopcheck.definitions.Cdh;
import dev.hopcheck.definitions.CollisionResistance;
import dev.hopcheck.definitions.Correctness;
import dev.hopcheck.definitions.CounterMode;
import dev.hopcheck.definitions.CounterPrf;
import dev.hopcheck.definitions.DhGroup;
import dev.hopcheck.definitions.DiscreteLog;
import dev.hopcheck.definitions.ElGamal;
import dev.hopcheck.definitions.FullDomainHash;
import dev.hopcheck.definitions.GapDh;
import dev.hopcheck.definitions.Hash;
import dev.hopcheck.definitions.HashedDdh;
import dev.hopcheck.definitions.Hiding;
import dev.hopcheck.definitions.IndRandCca;
import dev.hopcheck.definitions.Kem;
import dev.hopcheck.definitions.KemBinding;
import dev.hopcheck.definitions.KemCorrectness;
import dev.hopcheck.definitions.KemIndCca;
import dev.hopcheck.definitions.KemIndCpa;
import dev.hopcheck.definitions.KemSecondPreimage;
import dev.hopcheck.definitions.Lamport;
import dev.hopcheck.definitions.LinearHash;
import dev.hopcheck.definitions.Modulo;
import dev.hopcheck.definitions.MultiKeyPrf;
import dev.hopcheck.definitions.NonceIndRand;
import dev.hopcheck.definitions.NonceUnforgeable;
import dev.hopcheck.definitions.OneTimePad;
import dev.hopcheck.definitions.OneWay;
import dev.hopcheck.definitions.OneWayFunction;
import dev.hopcheck.definitions.PartySecrecy;
import dev.hopcheck.definitions.Pedersen;
import dev.hopcheck.definitions.Permutes;
import dev.hopcheck.definitions.Prf;
import dev.hopcheck.definitions.Prg;
import dev.hopcheck.definitions.PrgSecurity;
import dev.hopcheck.definitions.PubEnc;
import dev.hopcheck.definitions.PubOneTimeCca;
import dev.hopcheck.definitions.RomHashedDdh;
import dev.hopcheck.definitions.RomSigUnforgeable;
import dev.hopcheck.definitions.Shamir;
import dev.hopcheck.definitions.ShareSecrecy;
import dev.hopcheck.definitions.Sharing;
import dev.hopcheck.definitions.Side;
import dev.hopcheck.definitions.SigUnforgeable;
import dev.hopcheck.definitions.StretchedPad;
import dev.hopcheck.definitions.StrongDh;
import dev.hopcheck.definitions.SymOneTimeSecrecy;
import dev.hopcheck.definitions.SymUniformCiphertexts;
import dev.hopcheck.definitions.TrapdoorOneWay;
import dev.hopcheck.definitions.TrapdoorPermutation;
import dev.hopcheck.definitions.Uninvertible;
import dev.hopcheck.definitions.UniversalHash;
import dev.hopcheck.definitions.XorSharing;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Fraction;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.Residue;
import dev.hopcheck.runtime.Sample;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** No notion is empty: against a weak scheme, the obvious adversary has the advantage it should. */
final class NotionsTest {
  private static final Bits ZERO = Bits.of("0");
  private static final Bits ONE = Bits.of("1");
  private static final Group GROUP = new Group(5);

  /** Appends a zero. */
  record Padding() implements Prg {
    public int stretch(int kappa) {
      return 1;
    }

    public Bits expand(Bits seed) {
      return seed.concat(ZERO);
    }
  }

  /** Gives the secret to the second party. */
  record Favouring() implements Sharing<Bits, Bits> {
    public Domain<Bits> secrets() {
      return Domain.bits(1);
    }

    public Pair<Bits, Bits> share(Bits secret) {
      return new Pair<>(ZERO, secret);
    }

    public Bits reconstruct(Pair<Bits, Bits> shares) {
      return shares.second();
    }
  }

  /** Ignores its key, so that all of its keys give one function. */
  record Keyless() implements Prf<Bits, Bits, Bits> {
    public Domain<Bits> inputs() {
      return Domain.bits(1);
    }

    public Domain<Bits> outputs() {
      return Domain.bits(1);
    }

    public Bits keyGen() {
      return ZERO;
    }

    public Bits eval(Bits key, Bits input) {
      return input;
    }
  }

  /** Has one value. */
  record Constant(int length) implements Hash<Element> {
    public Bits hash(Element input) {
      return Bits.zeros(length);
    }
  }

  @Test
  void aPadWithAKnownBitIsNeitherUniformNorSecret() {
    StretchedPad pad = new StretchedPad(new Padding(), 1);
    Distinguisher<PrgSecurity> endsInZero = o -> !o.sample().bit(1);
    assertThat(endsInZero.advantage(PrgSecurity.of(new Padding(), 1))).isEqualTo(Fraction.of(1, 2));
    Distinguisher<SymUniformCiphertexts<Bits, Bits>> seesIt = o -> o.encrypt(Bits.of("01")).bit(1);
    assertThat(seesIt.advantage(SymUniformCiphertexts.of(pad))).isEqualTo(Fraction.of(1, 2));
    Distinguisher<SymOneTimeSecrecy<Bits, Bits>> readsIt =
        o -> o.eavesdrop(Bits.of("01"), Bits.of("00")).bit(1);
    assertThat(readsIt.advantage(SymOneTimeSecrecy.of(pad))).isEqualTo(Fraction.ONE);
  }

  @Test
  void aSchemeThatDecryptsWithAnotherKeyIsNotCorrect() {
    record Forgetful(ElGamal enc)
        implements PubEnc<Element, Residue, Element, Pair<Element, Element>> {
      public Domain<Element> messages() {
        return enc.messages();
      }

      public Domain<Pair<Element, Element>> ciphertexts() {
        return enc.ciphertexts();
      }

      public int length(Element message) {
        return 1;
      }

      public Pair<Element, Residue> keyGen() {
        return new Pair<>(enc.keyGen().first(), enc.keyGen().second());
      }

      public Pair<Element, Element> encrypt(Element key, Element message) {
        return enc.encrypt(key, message);
      }

      public Optional<Element> decrypt(Residue key, Pair<Element, Element> ciphertext) {
        return enc.decrypt(key, ciphertext);
      }
    }
    Distinguisher<Correctness<Element>> losesIt =
        o -> !o.send(GROUP.identity()).equals(Optional.of(GROUP.identity()));
    // The message survives if the two keys agree, or if the nonce is 0.
    assertThat(losesIt.advantage(Correctness.of(new Forgetful(new ElGamal(GROUP)))))
        .isEqualTo(Fraction.of(16, 25));
  }

  @Test
  void aShareMayGiveTheSecretAway() {
    Distinguisher<ShareSecrecy<Bits, Bits>> first = o -> o.first(ONE, ZERO).bit(0);
    Distinguisher<ShareSecrecy<Bits, Bits>> second = o -> o.second(ONE, ZERO).bit(0);
    assertThat(first.advantage(ShareSecrecy.of(new Favouring()))).isEqualTo(Fraction.ZERO);
    assertThat(second.advantage(ShareSecrecy.of(new Favouring()))).isEqualTo(Fraction.ONE);
  }

  @Test
  void bothXorSharesGiveTheSecretBack() {
    XorSharing sharing = new XorSharing(3);
    for (Bits secret : sharing.secrets().elements()) {
      assertThat(sharing.reconstruct(sharing.share(secret))).isEqualTo(secret);
    }
  }

  @Test
  void theIdealFunctionsOfTwoKeysAreIndependentAndEachConsistent() {
    var claim = MultiKeyPrf.of(new Keyless(), 2);
    Distinguisher<MultiKeyPrf<Bits, Bits>> across = o -> o.eval(0, ONE).equals(o.eval(1, ONE));
    Distinguisher<MultiKeyPrf<Bits, Bits>> again = o -> o.eval(1, ONE).equals(o.eval(1, ONE));
    assertThat(across.advantage(claim)).isEqualTo(Fraction.of(1, 2));
    assertThat(again.advantage(claim)).isEqualTo(Fraction.ZERO);
  }

  @Test
  void aConstantHashBreaksHashedDdh() {
    Distinguisher<HashedDdh> seesZeros = o -> o.sample().digest().equals(Bits.zeros(2));
    assertThat(seesZeros.advantage(HashedDdh.of(GROUP, new Constant(2))))
        .isEqualTo(Fraction.of(3, 4));
  }

  private static Element solve(Element a, Element b) {
    return GROUP.exponents().elements().stream()
        .filter(log -> GROUP.generator().pow(log).equals(a))
        .map(b::pow)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void cdhFallsToALogarithmAndSeldomToAGuess() {
    Distinguisher<Cdh> takesLogarithms =
        o -> o.solves(solve(o.challenge().first(), o.challenge().second()));
    Distinguisher<Cdh> guesses = o -> o.solves(GROUP.elements().sample());
    assertThat(takesLogarithms.advantage(Cdh.of(GROUP))).isEqualTo(Fraction.ONE);
    assertThat(guesses.advantage(Cdh.of(GROUP))).isEqualTo(Fraction.of(1, 5));
  }

  @Test
  void theAdversaryAsksTheSameRandomOracleAsTheGame() {
    Distinguisher<RomHashedDdh> hashesTheSolution =
        o -> {
          HashedDdh.Triple triple = o.challenge();
          return o.hash(solve(triple.a(), triple.b())).equals(triple.digest());
        };
    assertThat(hashesTheSolution.advantage(RomHashedDdh.of(GROUP, 1))).isEqualTo(Fraction.of(1, 2));
  }

  @Test
  void aKemFallsToWhoeverCanDecapsulate() {
    Distinguisher<KemIndCpa<Element, Element, Element>> takesLogarithms =
        o -> {
          Pair<Element, Element> sent = o.challenge();
          return solve(o.publicKey(), sent.first()).equals(sent.second());
        };
    assertThat(takesLogarithms.advantage(KemIndCpa.of(new CorollariesTest.DiffieHellman(GROUP))))
        .isEqualTo(Fraction.of(4, 5));
  }

  /** One ciphertext of the pad is uniform, but a changed one decrypts to a changed message. */
  @Test
  void aPadIsNotPseudorandomUnderChosenCiphertexts() {
    var claim = IndRandCca.of(new OneTimePad(1));
    Distinguisher<IndRandCca<Bits, Bits>> mauls =
        o -> o.decrypt(o.encrypt(ZERO).xor(ONE)).equals(Optional.of(ONE));
    Distinguisher<IndRandCca<Bits, Bits>> replays = o -> o.decrypt(o.encrypt(ZERO)).isPresent();
    assertThat(mauls.advantage(claim)).isEqualTo(Fraction.of(1, 2));
    assertThat(replays.acceptance(claim.left())).isEqualTo(Fraction.ZERO);
  }

  /**
   * Sends its key in the clear, beside a bit that it ignores. It loses the key 0 if it is lossy.
   */
  record Open(boolean lossy) implements Kem<Boolean, Boolean, Bits, Bits> {
    public Domain<Bits> ciphertexts() {
      return Domain.bits(2);
    }

    public Domain<Bits> keys() {
      return Domain.bits(1);
    }

    public Pair<Boolean, Boolean> keyGen() {
      return new Pair<>(Sample.bit(), true);
    }

    public Pair<Bits, Bits> encapsulate(Boolean publicKey) {
      Bits key = Sample.bits(1);
      return new Pair<>(key.concat(ZERO), key);
    }

    public Optional<Bits> decapsulate(Boolean secretKey, Bits c) {
      return Optional.of(c.slice(0, 1)).filter(key -> !lossy || key.bit(0));
    }
  }

  @Test
  void aMalleableKemIsNeitherSecureNorBinding() {
    Open kem = new Open(false);
    Bits flip = Bits.of("01");
    Distinguisher<KemIndCca<Boolean, Bits, Bits>> mauls =
        o ->
            o.decapsulate(o.challenge().ciphertext().xor(flip))
                .equals(Optional.of(o.challenge().key()));
    assertThat(mauls.advantage(KemIndCca.of(kem))).isEqualTo(Fraction.of(1, 2));
    Distinguisher<KemSecondPreimage<Boolean, Boolean, Bits, Bits>> again =
        o -> o.collides(o.target().ciphertext().xor(flip)) && !o.collides(o.target().ciphertext());
    assertThat(again.advantage(KemSecondPreimage.of(kem))).isEqualTo(Fraction.ONE);
    Distinguisher<KemBinding<Boolean, Boolean, Bits>> twoCiphertexts =
        o -> o.clash(flip, Side.LEFT, Bits.zeros(2));
    Distinguisher<KemBinding<Boolean, Boolean, Bits>> twoKeys =
        o -> o.clash(flip, Side.RIGHT, flip);
    var ciphertext = KemBinding.of(kem, KemBinding.Binds.CIPHERTEXT);
    var publicKey = KemBinding.of(kem, KemBinding.Binds.PUBLIC_KEY);
    assertThat(twoCiphertexts.advantage(ciphertext)).isEqualTo(Fraction.ONE);
    assertThat(twoCiphertexts.advantage(publicKey)).isEqualTo(Fraction.ZERO);
    assertThat(twoKeys.advantage(ciphertext)).isEqualTo(Fraction.ZERO);
    assertThat(twoKeys.advantage(publicKey)).isEqualTo(Fraction.of(1, 2));
  }

  @Test
  void aKemThatLosesAKeyHasThatCorrectnessError() {
    Distinguisher<KemCorrectness<Boolean, Boolean, Bits, Bits>> lost =
        o -> o.exchange().received().isEmpty();
    assertThat(lost.advantage(KemCorrectness.of(new Open(true)))).isEqualTo(Fraction.of(1, 2));
  }

  @Test
  void pedersenNeitherHidesNorBindsAtACompositeOrder() {
    // One h in three is g^2, whose powers leave the message's parity as it is.
    Pedersen scheme = new Pedersen(new Group(4));
    Residue zero = Residue.of(0, 4);
    Residue two = Residue.of(2, 4);
    Distinguisher<Hiding<Element, Residue, Element>> even =
        o -> o.commit(zero, Residue.of(1, 4)).pow(two).equals(scheme.group().identity());
    assertThat(even.advantage(Hiding.of(scheme))).isEqualTo(Fraction.of(1, 3));
    Distinguisher<Binding<Element, Residue, Residue>> halves =
        o ->
            !o.equivocates(new Pair<>(zero, zero), new Pair<>(zero, zero))
                && (o.equivocates(new Pair<>(two, zero), new Pair<>(zero, two))
                    || o.equivocates(new Pair<>(two, zero), new Pair<>(zero, Residue.of(1, 4))));
    assertThat(halves.advantage(Binding.of(scheme))).isEqualTo(Fraction.ONE);
  }

  @Test
  void aPartyAtZeroGetsTheSecretAndAnyTwoFindIt() {
    Residue zero = Residue.of(0, 5);
    Residue secret = Residue.of(3, 5);
    Shamir crowded = new Shamir(5, 5);
    Distinguisher<PartySecrecy<Residue, Residue>> last = o -> o.share(zero, secret, 5).equals(zero);
    assertThat(last.advantage(PartySecrecy.of(crowded))).isEqualTo(Fraction.ONE);
    Pair<Residue, Residue> line = new Pair<>(secret, Residue.of(2, 5));
    assertThat(crowded.reconstruct(1, crowded.share(line, 1), 4, crowded.share(line, 4)))
        .isEqualTo(secret);
  }

  @Test
  void aLinearHashModuloFourIsWeakAndSoIsItsMac() {
    var hash = new Modulo<>(new LinearHash(4), 4);
    Residue zero = Residue.of(0, 4);
    Residue two = Residue.of(2, 4);
    Distinguisher<UniversalHash<Residue>> guesses =
        o -> o.differ(two, zero, zero) && !o.differ(two, two, zero);
    assertThat(guesses.advantage(UniversalHash.of(hash))).isEqualTo(Fraction.of(1, 2));
    Distinguisher<NonceUnforgeable<Residue, Residue, Residue>> forges =
        o -> {
          Residue tag = o.tag(new Pair<>(two, zero)).orElseThrow();
          return o.tag(new Pair<>(two, two)).isEmpty()
              && o.check(new Pair<>(two, zero), tag)
              && o.check(new Pair<>(two, two), tag);
        };
    assertThat(forges.advantage(NonceUnforgeable.of(new CarterWegman<>(hash, hash))))
        .isEqualTo(Fraction.of(1, 2));
  }

  @Test
  void aGuessSolvesAGroupsProblemsOnceInItsOrder() {
    Element g = GROUP.generator();
    Distinguisher<DiscreteLog> log = o -> o.solves(Residue.of(1, 5));
    assertThat(log.advantage(DiscreteLog.of(GROUP))).isEqualTo(Fraction.of(1, 5));
    // g^b is the answer if a is 1, or b is 0.
    Distinguisher<StrongDh<Element>> strong =
        o -> o.isPower(o.challenge().second(), o.challenge().second());
    assertThat(strong.advantage(StrongDh.of(new DhGroup.Cyclic(GROUP))))
        .isEqualTo(Fraction.of(9, 25));
    Distinguisher<GapDh> gap =
        o -> o.isTriple(g, o.challenge().first(), g) && o.solves(o.challenge().second());
    assertThat(gap.advantage(GapDh.of(GROUP))).isEqualTo(Fraction.of(1, 5));
  }

  @Test
  void elGamalIsMalleableAndSoNotCcaEvenOnce() {
    ElGamal enc = new ElGamal(GROUP);
    Element g = GROUP.generator();
    Distinguisher<PubOneTimeCca<Element, Element, Pair<Element, Element>>> mauls =
        o -> {
          Pair<Element, Element> c = o.encrypt(GROUP.identity(), g).orElseThrow();
          return o.decrypt(c).isEmpty()
              && o.decrypt(new Pair<>(c.first(), c.second().times(g))).equals(Optional.of(g));
        };
    assertThat(mauls.advantage(PubOneTimeCca.of(enc))).isEqualTo(Fraction.ONE);
    // The second half is the message if the key or the nonce is 0.
    Distinguisher<OneWay<Element, Element, Pair<Element, Element>>> reads =
        o -> o.solves(o.challenge().second().second());
    assertThat(reads.advantage(OneWay.of(enc))).isEqualTo(Fraction.of(9, 25));
  }

  /** Is as far from one-way as a function can be. */
  record Identity() implements OneWayFunction<Bits, Bits> {
    public Domain<Bits> inputs() {
      return Domain.bits(1);
    }

    public Bits apply(Bits input) {
      return input;
    }
  }

  /** Adds its public key. Its inverse is right only if it adds the key too. */
  record Shift(boolean correct) implements TrapdoorPermutation<Bits, Bits, Bits> {
    public Domain<Bits> points() {
      return Domain.bits(1);
    }

    public Pair<Bits, Bits> keyGen() {
      Bits key = Sample.bits(1);
      return new Pair<>(key, key);
    }

    public Bits apply(Bits publicKey, Bits point) {
      return point.xor(publicKey);
    }

    public Bits invert(Bits trapdoor, Bits point) {
      return correct ? point.xor(trapdoor) : point;
    }
  }

  @Test
  void aLamportKeyUnderTheIdentityIsPublic() {
    Distinguisher<Uninvertible<Bits, Bits>> echoes = o -> o.inverts(o.image());
    assertThat(echoes.advantage(Uninvertible.of(new Identity()))).isEqualTo(Fraction.ONE);

    Claim<BitwiseUnforgeable<Bits, Bits>> claim =
        BitwiseUnforgeable.of(new Lamport<>(new Identity(), 2));
    for (boolean last : List.of(false, true)) {
      Distinguisher<BitwiseUnforgeable<Bits, Bits>> forges =
          o -> {
            Bits first = o.sign(0, false).orElseThrow();
            return o.sign(1, false).isPresent()
                && o.sign(1, true).isEmpty()
                && !o.forges(false, first)
                && o.forges(last, o.publicKey(1, last));
          };
      assertThat(forges.advantage(claim)).isEqualTo(last ? Fraction.ONE : Fraction.ZERO);
    }
  }

  @Test
  void aShiftPermutesButAnybodyInvertsIt() {
    Distinguisher<Permutes<Bits, Bits, Bits>> checks =
        o -> o.sample(ZERO).first().xor(o.publicKey()).equals(o.sample(ZERO).second());
    assertThat(checks.advantage(Permutes.of(new Shift(true), Domain.bits(1))))
        .isEqualTo(Fraction.ZERO);
    assertThat(checks.advantage(Permutes.of(new Shift(false), Domain.bits(1))))
        .isEqualTo(Fraction.of(-1, 2));

    Distinguisher<TrapdoorOneWay<Bits, Bits>> inverts =
        o -> o.inverts(o.image().xor(o.publicKey()));
    assertThat(inverts.advantage(TrapdoorOneWay.of(new Shift(true)))).isEqualTo(Fraction.ONE);
  }

  @Test
  void fullDomainHashUnderAShiftIsForgedAndAReplayIsNoForgery() {
    var scheme = new FullDomainHash<>(new Shift(true), Domain.bits(1));
    Distinguisher<RomSigUnforgeable<Bits, Bits, Bits, Bits, Bits>> forges =
        o -> o.forges(ONE, o.hash(ONE).xor(o.publicKey()));
    assertThat(forges.advantage(RomSigUnforgeable.of(scheme))).isEqualTo(Fraction.ONE);

    Claim<SigUnforgeable<Bits, Bits, Bits>> unhashed = SigUnforgeable.of(scheme.with(m -> m));
    Distinguisher<SigUnforgeable<Bits, Bits, Bits>> shifts =
        o -> o.forges(ONE, o.sign(ZERO).orElseThrow().xor(ONE));
    Distinguisher<SigUnforgeable<Bits, Bits, Bits>> replays =
        o -> o.forges(ONE, o.sign(ONE).orElseThrow());
    assertThat(shifts.advantage(unhashed)).isEqualTo(Fraction.ONE);
    assertThat(replays.advantage(unhashed)).isEqualTo(Fraction.ZERO);
  }

  @Test
  void aFunctionThatIgnoresItsInputHasCollisions() {
    record Flat() implements Prf<Bits, Bits, Bits> {
      public Domain<Bits> inputs() {
        return Domain.bits(1);
      }

      public Domain<Bits> outputs() {
        return Domain.bits(1);
      }

      public Bits keyGen() {
        return Sample.bits(1);
      }

      public Bits eval(Bits key, Bits input) {
        return key;
      }
    }
    Distinguisher<CollisionResistance<Bits, Bits>> tries =
        o -> o.collide(ZERO, ONE) && !o.collide(ONE, ONE);
    assertThat(tries.advantage(CollisionResistance.of(new Flat()))).isEqualTo(Fraction.ONE);
    assertThat(tries.advantage(CollisionResistance.of(new Keyless()))).isEqualTo(Fraction.ZERO);
  }

  @Test
  void aPadThatIgnoresItsNonceRepeats() {
    record Stuck() implements CounterPrf<Bits, Bits> {
      public Domain<Bits> nonces() {
        return Domain.bits(1);
      }

      public int counters() {
        return 1;
      }

      public int blockLength() {
        return 1;
      }

      public Bits keyGen() {
        return Sample.bits(1);
      }

      public Bits eval(Bits key, Pair<Bits, Integer> input) {
        return key;
      }
    }
    var claim = NonceIndRand.of(new CounterMode<>(new Stuck()));
    Distinguisher<NonceIndRand<Bits, Bits, Bits>> compares =
        o -> o.encrypt(ZERO, ONE).equals(o.encrypt(ONE, ONE));
    assertThat(compares.advantage(claim)).isEqualTo(Fraction.of(1, 2));
    Distinguisher<NonceIndRand<Bits, Bits, Bits>> repeats =
        o -> o.encrypt(ZERO, ONE).equals(o.encrypt(ZERO, ONE));
    assertThat(repeats.advantage(claim)).isEqualTo(Fraction.ZERO);
  }
}
