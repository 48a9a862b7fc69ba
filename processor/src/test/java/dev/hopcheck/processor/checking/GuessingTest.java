package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.hopcheck.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Proofs that guess an index, each beside a flaw that it must not survive. */
final class GuessingTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  private static Build guessIndex(String old, String replacement, String... options)
      throws IOException {
    String source = Files.readString(RESOURCES.resolve("still-proved/GuessIndex.java"));
    assertThat(source).contains(old);
    return Build.files(
        List.of(JavaFileObjects.forSourceString("GuessIndex", source.replace(old, replacement))),
        options);
  }

  @Test
  void bothEnginesCountTheStepsOnceForEachChoice() throws IOException {
    Build build = guessIndex("n = 2", "n = 3").passes();
    assertThat(build.bound("GuessIndex")).containsExactly("n Play(t, n, false)");
    assertThat(build.report("GuessIndex").get("outline").toString()).contains("\"guess\":true");
    assertThat(guessIndex("n = 2", "n = 3", "-Ahopcheck.prover=false").bound("GuessIndex"))
        .containsExactly("n Play(t, n, false)");
  }

  @Test
  void aGuessAmongTooFewHasAnAttack() throws IOException {
    Build build = guessIndex("perfect(n,", "perfect(1,");
    assertThat(build.hops("GuessIndex").get(0).get("verdict").getAsString()).isEqualTo("failed");
    assertThat(build.compiled().messages()).contains("[hopcheck:distinguishable] hop 1 ");
  }

  @Test
  void aGuessAmongTooFewAtLargeSizesIsNotProved() throws IOException {
    Build build = guessIndex("perfect(n,", "perfect(Math.min(n, 5000),");
    assertThat(build.verdict("GuessIndex")).isNotEqualTo("proved");
    assertThat(build.compiled().messages()).doesNotContain("[hopcheck:internal]");
  }

  @Test
  void aClaimedFactorMustCoverTheChoices() throws IOException {
    for (String factor : List.of("n - 1", "Math.min(n, 5000)")) {
      assertThat(guessIndex("times(n)", "times(" + factor + ")").compiled().messages())
          .contains("[hopcheck:unsupported-claim]");
    }
  }

  @Test
  void aGuessBeginsAtAPerfectOne() throws IOException {
    assertThat(guessIndex("Guess.perfect", "Guess.blind").compiled().messages())
        .contains("a guess begins at a reduction over Guess.perfect(n, true)");
  }

  @Test
  void anErrorTermInsideAGuessCountsForEachChoice() {
    String source =
        """
        interface Coin { boolean flip(); }
        @Reduction record First(Guess inner) implements Coin {
          public boolean flip() { return inner.winsAt(0); }
        }
        @GameHop record Goal(int n) {
          Proof<Coin> proof() {
            var real = first(Guess.perfect(n, REAL));
            return Proof.of(Claim.of(real, first(Guess.perfect(n, false))).upTo(1))
                .guess(blind -> blind.hopWithin(first(Guess.blind(n, false)), Bound.of(1).over(n)))
                .qed();
          }
        }
        """;
    Build build = Build.demo(source.replace("REAL", "true")).passes();
    assertThat(build.verdict("Goal")).isEqualTo("proved");
    assertThat(build.report("Goal").get("errorTerm").getAsString()).isAnyOf("1", "n / n");
    assertThat(Build.demo(source.replace("REAL", "n < 5000")).verdict("Goal"))
        .isNotEqualTo("proved");
  }

  @Test
  void lamportFallsToTwoSignatures() throws IOException {
    Build build =
        Build.withDefinitions(
            "LamportUsedTwice", Files.readString(RESOURCES.resolve("cases/LamportUsedTwice.java")));
    assertThat(build.verdict("Once")).isEqualTo("proved");
    assertThat(build.verdict("Twice")).isEqualTo("failed");
    assertThat(build.compiled().messages()).contains("[hopcheck:distinguishable] hop 1 of Twice");
  }
}
