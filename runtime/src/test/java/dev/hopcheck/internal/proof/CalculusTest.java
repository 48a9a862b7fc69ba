package dev.hopcheck.internal.proof;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.proof.Guess.blind;
import static dev.hopcheck.proof.Guess.perfect;

import dev.hopcheck.check.Distinguisher;
import dev.hopcheck.internal.engine.Exhaustive;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.generated.Blueprint;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Derivation;
import dev.hopcheck.proof.Derivation.Assumed;
import dev.hopcheck.proof.Derivation.Equivalent;
import dev.hopcheck.proof.Derivation.Guessed;
import dev.hopcheck.proof.Derivation.Lemma;
import dev.hopcheck.proof.Derivation.LongSequence;
import dev.hopcheck.proof.Derivation.Reduced;
import dev.hopcheck.proof.Derivation.Reflexive;
import dev.hopcheck.proof.Derivation.Symmetric;
import dev.hopcheck.proof.Derivation.Transitive;
import dev.hopcheck.proof.Game;
import dev.hopcheck.proof.Guess;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.proof.Reducer;
import dev.hopcheck.proof.Use;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Fraction;
import dev.hopcheck.runtime.Sample;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Each rule on proof objects that are written out, beside its near misses. */
class CalculusTest {
  interface Coin {
    boolean flip(boolean hard);
  }

  /** Shows heads once in n flips. */
  record Rare(int n) implements Coin {
    @Override
    public boolean flip(boolean hard) {
      return Sample.below(n) == 0;
    }
  }

  record Not(Coin inner) implements Coin {
    @Override
    public boolean flip(boolean hard) {
      return !inner.flip(hard);
    }
  }

  private static Game<Coin, ?> rare(int n) {
    return Blueprint.of(Rare.class, Coin.class, Object.class, int.class).oracle(n);
  }

  private static Game<Coin, ?> not(Game<Coin, ?> inner) {
    return Blueprint.of(Not.class, Coin.class, Object.class, Coin.class).reduction(0, inner);
  }

  private static final Game<Coin, ?> FAIR = rare(2);
  private static final Game<Coin, ?> THIRD = rare(3);
  private static final Claim<Coin> HARD = Claim.of(THIRD, FAIR);
  private static final Reducer NOT = Reducer.between(not(FAIR), FAIR);

  private static Derivation same(Game<?, ?> left, Game<?, ?> right) {
    return new Equivalent(left, right, OptionalInt.empty(), Optional.empty());
  }

  /** Returns the tags of all that is wrong with the proof. */
  private static List<Tag> faults(Claim<Coin> claim, Derivation derivation, Claim<?>... assumed) {
    return Review.of(new Proof<>(claim, List.of(assumed), derivation)).obligations().stream()
        .flatMap(obligation -> Exhaustive.check(obligation, Limits.STANDARD).stream())
        .map(Failure::tag)
        .distinct()
        .toList();
  }

  @Test
  void reflexivity() {
    assertThat(faults(Claim.of(FAIR, FAIR), new Reflexive(FAIR))).isEmpty();
    assertThat(faults(HARD, new Reflexive(FAIR))).containsExactly(Tag.WRONG_END);
    assertThat(faults(HARD, new Reflexive(THIRD))).containsExactly(Tag.WRONG_END);
  }

  @Test
  void equivalence() {
    assertThat(faults(Claim.of(FAIR, not(FAIR)), same(FAIR, not(FAIR)))).isEmpty();
    assertThat(faults(HARD, same(THIRD, FAIR))).containsExactly(Tag.DISTINGUISHABLE);
  }

  @Test
  void boundedEquivalence() {
    Claim<Coin> claim = Claim.of(FAIR, not(FAIR));
    Derivation two = new Equivalent(FAIR, not(FAIR), OptionalInt.of(2), Optional.empty());
    assertThat(faults(claim.upTo(2), two)).isEmpty();
    assertThat(faults(claim.upTo(3), two)).containsExactly(Tag.QUERY_BOUND);
    assertThat(faults(claim, two)).containsExactly(Tag.QUERY_BOUND);
  }

  @Test
  void assumption() {
    assertThat(faults(HARD, new Assumed(HARD), HARD)).isEmpty();
    assertThat(faults(HARD, new Assumed(HARD))).containsExactly(Tag.BAD_PROOF);
    assertThat(faults(HARD, new Assumed(HARD), HARD.upTo(1))).containsExactly(Tag.BAD_PROOF);
    Claim<Coin> once = HARD.upTo(1);
    assertThat(faults(HARD, new Assumed(once), once)).containsExactly(Tag.QUERY_BOUND);
  }

  @Test
  void symmetry() {
    Derivation back = new Symmetric(new Assumed(HARD));
    assertThat(faults(Claim.of(FAIR, THIRD), back, HARD)).isEmpty();
    assertThat(faults(Claim.of(THIRD, FAIR), back, HARD)).containsExactly(Tag.WRONG_END);
    Proof<Coin> twice = new Proof<>(HARD, List.of(HARD), new Symmetric(back));
    assertThat(twice.bound().get(0).reversed()).isFalse();
  }

  @Test
  void reduction() {
    Claim<Coin> claim = Claim.of(not(THIRD), not(FAIR));
    assertThat(faults(claim, new Reduced(NOT, HARD, new Assumed(HARD)), HARD)).isEmpty();
    assertThat(faults(claim, new Reduced(NOT, HARD, new Reflexive(FAIR))))
        .containsExactly(Tag.WRONG_END);
    Claim<Coin> gentle = HARD.query(Coin::flip, Domain.of(List.of(false)));
    assertThat(faults(claim, new Reduced(NOT, gentle, new Assumed(gentle)), gentle))
        .containsExactly(Tag.OUTSIDE_DOMAIN);
    assertThat(faults(claim, new Reduced(NOT, HARD, new Assumed(gentle)), gentle))
        .containsExactly(Tag.OUTSIDE_DOMAIN);
  }

  @Test
  void theTheoremsBoundDoesNotReachUnderAReduction() {
    Derivation once = new Equivalent(FAIR, not(FAIR), OptionalInt.of(1), Optional.empty());
    Derivation under = new Reduced(NOT, Claim.of(FAIR, not(FAIR)), once);
    assertThat(faults(Claim.of(not(FAIR), not(not(FAIR))).upTo(1), under))
        .containsExactly(Tag.QUERY_BOUND);
  }

  @Test
  void transitivity() {
    Claim<Coin> claim = Claim.of(THIRD, not(FAIR));
    assertThat(faults(claim, new Transitive(new Assumed(HARD), same(FAIR, not(FAIR))), HARD))
        .isEmpty();
    assertThat(faults(claim, new Transitive(new Reflexive(THIRD), same(FAIR, not(FAIR)))))
        .containsExactly(Tag.WRONG_END);
  }

  @Test
  void longSequence() {
    Claim<Coin> claim = Claim.of(THIRD, not(FAIR));
    Derivation last = same(FAIR, not(FAIR));
    assertThat(faults(claim, new LongSequence(THIRD, List.of(new Assumed(HARD), last)), HARD))
        .isEmpty();
    assertThat(faults(claim, new LongSequence(THIRD, List.of(last))))
        .containsExactly(Tag.WRONG_END);
    assertThat(faults(claim, new LongSequence(THIRD, List.of()))).containsExactly(Tag.WRONG_END);
  }

  /** Wins at one index, after it has ruled out another. */
  record Winning(int ruledOut, int index, Guess inner) implements Coin {
    @Override
    public boolean flip(boolean hard) {
      return !inner.rulesOut(ruledOut) && inner.winsAt(index);
    }
  }

  private static Game<Coin, ?> winning(Game<Guess, ?> inner) {
    return Blueprint.of(Winning.class, Coin.class, Object.class, int.class, int.class, Guess.class)
        .reduction(2, inner, 0, 1);
  }

  @Test
  void guess() {
    Claim<Coin> claim = Claim.of(winning(perfect(3, true)), winning(perfect(3, false)));
    Claim<Guess> hard =
        Claim.of(blind(3, true), blind(3, false))
            .query(Guess::winsAt, Domain.range(0, 2))
            .query(Guess::rulesOut, Domain.range(0, 2));
    Reducer reduction = Reducer.between(claim.left(), perfect(3, true));
    Derivation premise = new Reduced(reduction, hard, new Assumed(hard));
    Derivation guessed = new Guessed(claim.left(), claim.right(), premise);
    assertThat(faults(claim, guessed, hard)).isEmpty();

    Use use = new Proof<>(claim, List.of(hard), guessed).bound().get(0);
    Distinguisher<Coin> flips = coin -> coin.flip(true);
    assertThat(use.count()).isEqualTo(3);
    assertThat(flips.advantage(claim)).isEqualTo(Fraction.ONE);
    assertThat(flips.advantage(use)).isEqualTo(Fraction.of(1, 3));

    for (Claim<Coin> other :
        List.of(
            Claim.of(winning(perfect(2, true)), winning(perfect(2, false))),
            Claim.of(claim.left(), winning(perfect(2, false))),
            Claim.of(claim.right(), claim.right()),
            Claim.of(claim.left(), not(claim.right())),
            Claim.of(not(claim.left()), not(claim.right())))) {
      assertThat(faults(other, new Guessed(other.left(), other.right(), premise), hard))
          .containsExactly(Tag.WRONG_END);
    }
    assertThat(faults(HARD, new Guessed(THIRD, FAIR, new Assumed(HARD)), HARD))
        .containsExactly(Tag.BAD_PROOF);
  }

  @Test
  void aGuessMultipliesErrorTerms() {
    Proof<Coin> proof =
        Proof.of(Claim.of(winning(perfect(3, true)), winning(perfect(3, false))).upTo(1))
            .guess(steps -> steps.hopWithin(winning(blind(3, false)), Bound.of(1).over(3)))
            .qed();
    assertThat(proof.error()).isEqualTo(Fraction.ONE);
  }

  /** The rule's identity holds of each list of answers, and so of every adaptive adversary. */
  @Test
  void perfectGuessesAreExactlyNTimesAsFarApartAsBlindOnes() {
    int parted = 0;
    // Four calls, each to one of two methods at an index from -1 to 2, with an answer.
    for (int code = 0; code < 1 << 16; code += 7) {
      int calls = code;
      Distinguisher<Guess> sees =
          guess -> {
            for (int shift = 0; shift < 16; shift += 4) {
              int call = calls >> shift;
              int index = (call & 3) - 1;
              boolean answer = (call & 4) == 0 ? guess.winsAt(index) : guess.rulesOut(index);
              if (answer == ((call & 8) == 0)) {
                return false;
              }
            }
            return true;
          };
      Fraction whole = sees.advantage(perfect(2, true), perfect(2, false));
      assertThat(sees.advantage(blind(2, true), blind(2, false)).times(Fraction.of(2, 1)))
          .isEqualTo(whole);
      parted += Math.abs(whole.signum());
    }
    assertThat(parted).isGreaterThan(100);
  }

  @Test
  void lemma() {
    assertThat(faults(HARD, new Lemma("l", HARD, new Assumed(HARD)), HARD)).isEmpty();
    assertThat(faults(HARD, new Lemma("l", HARD, new Reflexive(FAIR))))
        .containsExactly(Tag.WRONG_END);
    assertThat(faults(HARD, new Lemma("l", HARD, new Assumed(HARD))))
        .containsExactly(Tag.BAD_PROOF);
  }

  @Test
  void claimsThatAllowDifferentAdversariesAreCountedApart() {
    Claim<Coin> few = HARD.upTo(5);
    Derivation there = new Transitive(new Assumed(few), new Symmetric(new Assumed(HARD)));
    Proof<Coin> proof =
        new Proof<>(HARD.upTo(1), List.of(few, HARD), new Transitive(there, new Assumed(HARD)));
    assertThat(proof.bound().stream().map(Use::count).toList()).containsExactly(1, 1, 1);
  }

  @Test
  void aChainBuildsAProofObjectThatPrints() {
    Proof<Coin> proof = Proof.of(Claim.of(FAIR, not(THIRD))).assuming(HARD).hop(not(FAIR)).qed();
    assertThat(proof.derivation().print().replace("CalculusTest.", ""))
        .isEqualTo(
            """
            transitivity
              hop 1
                equivalent Rare(2) = Not <> Rare(2)
              hop 2
                symmetry
                  reduction Not
                    assumption Coin(3)
            """);
  }
}
