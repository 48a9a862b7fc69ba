package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import org.junit.jupiter.api.Test;

class HybridsTest {
  /** A fair coin that is biased from flip q on is assumed in no step, so the chain needs each. */
  private static Build hybrid(String bound, String length, String index) {
    return Coins.with(
        """
        @GameHop(sizes = "q = 1..3") record Goal(int q) {
          Proof<Coin> proof() {
            return Proof.of(Claim.of(biased(1), not(fair()))%s)
                .assuming(looksFair(1))
                .hybrid(%s, i -> at(%s, biased(1)), (i, step) -> %s
                    step.hop(at(%3$s, fair())))
                .qed(); %s
          }
        }
        """
            .formatted(
                bound,
                length,
                index,
                index.equals("i") ? "" : "// error",
                index.equals("i") ? "// error" : ""),
        "-Ahopcheck.prover=false");
  }

  @Test
  void countOneUseForEachStep() {
    Build build = hybrid(".upTo(q)", "q", "i").passes();
    assertThat(build.verdict("Goal")).isEqualTo("checked");
    assertThat(build.bound("Goal")).containsExactly("q Coin(1)");
  }

  @Test
  void oneStepTooFewFailsAtTheEnd() {
    hybrid(".upTo(q)", "q - 1", "i")
        .failsWith("distinguishable", "leaves a hybrid argument at index 0: is it off by one?");
  }

  @Test
  void startingOneStepLateFailsAtTheStart() {
    hybrid(".upTo(q)", "q - 1", "i + 1")
        .failsWith("distinguishable", "enters a hybrid argument at index 0: is it off by one?");
  }

  @Test
  void theLastHopHoldsOnlyWithinTheBound() {
    hybrid("", "q", "i").failsWith("distinguishable").hasAttack("Goal", 2, "1/6");
  }

  @Test
  void aStepMustReachTheNextHybrid() {
    Coins.prove(
            """
            Proof.of(Claim.of(biased(1), not(fair())).upTo(2))
                .assuming(looksFair(1))
                .hybrid(1, i -> at(2 * i, biased(1)), // error
                    (i, step) -> step.hop(at(2 * i, fair())))
                .qed();
            """)
        .failsWith("distinguishable", "step 0 of the hybrid", "must end at the next hybrid");
  }

  private static Build nested(int inner) {
    return Coins.prove(
        """
        Proof.of(Claim.of(biased(1), not(fair())).upTo(6))
            .assuming(looksFair(1))
            .hybrid(2, i -> at(3 * i, biased(1)), (i, outer) -> // error
                outer.hybrid(%d, j -> at(3 * i + j, biased(1)), (j, step) ->
                    step.hop(at(3 * i + j, fair()))))
            .qed();
        """
            .formatted(inner));
  }

  @Test
  void nestedOnesMultiplyTheirCounts() {
    assertThat(nested(3).passes().bound("Goal")).containsExactly("6 Coin(1)");
  }

  @Test
  void aNestedOneMayBeOffByOneToo() {
    nested(2).failsWith("distinguishable", "off by one");
  }
}
