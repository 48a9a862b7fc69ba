package dev.hopcheck.paper;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.check.Harness;
import dev.hopcheck.check.Report;
import dev.hopcheck.check.Verdict;
import dev.hopcheck.definitions.IndCpa;
import dev.hopcheck.definitions.SymEnc;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.paper.WeakSchemes.LeakyPad;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Sample;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The generated harnesses, run as a user would run them. */
class HarnessTest {
  /** Takes a case study from the main classes as a lemma, and runs it on a scheme of its own. */
  @GameHop(acceptChecked = true, sizes = "kappa = 1")
  record WithVaryingLengths<K, M, C>(SymEnc<K, M, C> enc) {
    static List<WithVaryingLengths<Bits, Bits, Bits>> instances() {
      return List.of(new WithVaryingLengths<>(new LeakyPad(2)));
    }

    Proof<IndCpa<M, C>> proof() {
      return Proof.of(IndCpa.of(enc)).using(new IndRandImpliesIndCpa<>(enc)).qed();
    }
  }

  /** True at the sizes that the build runs, and false from n = 13 on. */
  @GameHop(acceptChecked = true)
  record SmallPadsAreAlike(int n) {
    interface Pad {
      Bits get();
    }

    @Oracle
    record Uniform(int length) implements Pad {
      @Override
      public Bits get() {
        return Sample.bits(length);
      }
    }

    Proof<Pad> proof() {
      return Proof.of(
              Claim.of(HarnessTestGames.uniform(n), HarnessTestGames.uniform(Math.min(n, 12))))
          .qed();
    }
  }

  @Test
  void runsAtLargerSizes() {
    Report report = IndRandImpliesIndCpaHarness.harness().at("kappa = 3").seeds(2).check();
    assertThat(report.verdict()).isEqualTo(Verdict.CHECKED);
    assertThat(report.instances()).containsExactly("kappa = 3, seed 0", "kappa = 3, seed 1");
    ElGamalHasUniformCiphertextsHarness.harness().at("group = 6..8").verify();
    OneTimeSecrecyImpliesIndCpaHarness.harness().at("kappa = 1, q = 5").verify();
  }

  @Test
  void findsWhatTheBuildsSizesMiss() {
    Harness harness = HarnessTest_SmallPadsAreAlikeHarness.harness();
    harness.verify();
    AssertionError error = assertThrows(AssertionError.class, harness.at("n = 13")::verify);
    assertThat(error).hasMessageThat().contains("does not hold at n = 13");
  }

  @Test
  void aLimitIsNoPass() {
    Harness harness = GgmIsPrfHarness.harness().limit("hopcheck.maxStates", 3);
    assertThat(harness.check().verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThrows(AssertionError.class, harness::verify);
  }

  @Test
  void aListedSchemeMayHaveMessagesOfVaryingLength() {
    Report report = HarnessTest_WithVaryingLengthsHarness.harness().check();
    assertThat(report.errors()).isEmpty();
    assertThat(report.instances()).contains("WithVaryingLengths(LeakyPad(2))");
    assertThat(report.describeBound())
        .isEqualTo("Adv <= Adv[IndRand(enc)] + Adv[IndRand(enc), reversed]");
  }

  @Test
  void theBuildRunsTheCaseStudiesAtThePromisedSizes() {
    assertThat(sizes(IndRandImpliesIndCpaHarness.harness()))
        .containsAtLeast("kappa = 1", "kappa = 2");
    assertThat(sizes(EncryptThenMacIsIndCcaHarness.harness()))
        .containsAtLeast("kappa = 1", "kappa = 2");
    assertThat(sizes(ElGamalHasUniformCiphertextsHarness.harness()))
        .containsAtLeast("group = 3", "group = 4", "group = 5");
    assertThat(sizes(OneTimeSecrecyImpliesIndCpaHarness.harness()))
        .containsAtLeast("kappa = 1, q = 3", "kappa = 2, q = 3");
    assertThat(sizes(GgmIsPrfHarness.harness()))
        .containsAtLeast("kappa = 1, depth = 3", "kappa = 2, depth = 2");
  }

  private static List<String> sizes(Harness harness) {
    return Plan.of(harness).instances().stream()
        .map(one -> one.name().replaceAll(", seed.*", ""))
        .toList();
  }
}
