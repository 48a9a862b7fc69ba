package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import org.junit.jupiter.api.Test;

/** A bound is printed as its author wrote it, also where the prover stops. */
final class BoundFormulasTest {
  private static final String SOURCE =
      """
      interface Coin { boolean flip(); }
      interface Width { @Deterministic @Range(min = 2, max = 3) int bits(); }
      /** The prover does not read the stream. */
      @Oracle record Rare() implements Coin {
        public boolean flip() { return java.util.stream.IntStream.of(Sample.below(64)).sum() == 0; }
      }
      @Oracle record Never() implements Coin { public boolean flip() { return false; } }
      @GameHop(sizes = "q = 1..2, n = 1..2")
      record Stopped(Width w, int q, int n) {
        Proof<Coin> proof() {
          return Proof.of(Claim.of(rare(), never()).upTo(q)).hopWithin(never(), TERM).qed();
        }
      }
      """;

  private static String errorTerm(String term) {
    Build build = Build.demo(SOURCE.replace("TERM", term)).passes();
    assertThat(build.verdict("Stopped")).isEqualTo("checked");
    return build.report("Stopped").get("errorTerm").getAsString();
  }

  @Test
  void aProductThatOverflowsOnlyAtLargeSizes() {
    assertThat(errorTerm("Bound.of(q * n).over(32)")).isEqualTo("n * q / 32");
  }

  @Test
  void aLengthThatASchemeGives() {
    assertThat(errorTerm("Bound.of(q).over(Domain.bits(w.bits()))")).isEqualTo("q / 2^w.bits()");
  }

  @Test
  void noFormulaThatWasReadForSmallerSizesThanAreRun() {
    String source =
        SOURCE
            .replace("q = 1..2, n = 1..2", "q = 1, n = 128")
            .replace("TERM", "Bound.of(n > 128 ? q * n : 4 * q).over(256)");
    assertThat(Build.demo(source).passes().report("Stopped").get("errorTerm").getAsString())
        .contains("n=129");
  }

  @Test
  void aTermThatDependsOnABranch() {
    assertThat(errorTerm("Bound.of(q).over(n == 1 ? 16 : 32)")).isEqualTo("q / 16");
  }
}
