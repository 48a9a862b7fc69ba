package dev.hopcheck.internal.proof;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.internal.engine.Exhaustive;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.generated.Blueprint;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Derivation;
import dev.hopcheck.proof.Derivation.Assumed;
import dev.hopcheck.proof.Derivation.Equivalent;
import dev.hopcheck.proof.Derivation.Lemma;
import dev.hopcheck.proof.Derivation.LongSequence;
import dev.hopcheck.proof.Derivation.Reduced;
import dev.hopcheck.proof.Derivation.Reflexive;
import dev.hopcheck.proof.Derivation.Symmetric;
import dev.hopcheck.proof.Derivation.Transitive;
import dev.hopcheck.proof.Game;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.proof.Reducer;
import dev.hopcheck.proof.Use;
import dev.hopcheck.runtime.Domain;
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
