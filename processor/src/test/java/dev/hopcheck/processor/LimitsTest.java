package dev.hopcheck.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static Build game(String range, String body, String... options) {
    return Build.demo(
        """
        interface Q { int ask(@Range(%s) int n); }
        @Oracle static final class Zero implements Q { public int ask(int n) { return 0; } }
        @Oracle static final class Wild implements Q {
          int turn;
          int tree(int n) { return n == 0 ? 0 : tree(n - 1) + tree(n - 1); }
          public int ask(int n) { %s }
        }
        @GameHop(from = Zero.class, to = Wild.class) static final class Same {} // error
        """
            .formatted(range, body),
        options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          while (true) {}                                            | maxLoops
          while (true) try { while (n < 9) {} } catch (Throwable t) {} | maxLoops
          while (true) try { while (n < 9) {} } finally { continue; } | maxLoops
          return tree(99);                                           | maxLoops
          return java.util.stream.IntStream.iterate(0, i -> i).sum(); | maxLoops
          while (true) Sample.bit();                                 | maxDraws
          while (Sample.below(3) == 0) {} return 0;                  | Sample.outside
          while (Sample.below(3) == 2) {} return 0;                  | Sample.outside
          return ask(n);                                             | maxStack
          return Sample.below(1000) / 1000;                          | maxOutcomes
          return ++turn == 1000 ? 1 : 0;                             | maxStates
          """)
  void namesTheQueryAndTheOption(String body, String words) {
    Build build =
        game(
            "min = 0, max = 0",
            body,
            "-Ahopcheck.prover=false",
            "-Ahopcheck.maxLoops=5000000",
            "-Ahopcheck.maxDraws=50",
            "-Ahopcheck.maxOutcomes=500",
            "-Ahopcheck.maxStates=100");
    assertThat(build.verdict("Same")).isEqualTo("unknown");
    assertThat(build.compiled().errors()).hasSize(1);
    String error = build.compiled().errors().get(0);
    assertThat(error).startsWith("[hopcheck:limit]");
    assertThat(error).contains("ask(0)");
    assertThat(error).contains("-Ahopcheck.max");
    assertThat(error).contains(words);
  }

  @Test
  void aHugeDomainIsRefusedBeforeItIsListed() {
    game("min = 0, max = Integer.MAX_VALUE", "return 0;", "-Ahopcheck.prover=false")
        .failsWith("limit", "the query ask", "-Ahopcheck.maxQueries");
  }

  @Test
  void theOptionRaisesTheLimit() {
    String deep = "return turn++ < 100_000 ? ask(n) : (turn = 0);";
    assertThat(
            game("min = 0, max = 0", deep, "-Ahopcheck.maxStack=1", "-Ahopcheck.prover=false")
                .verdict("Same"))
        .isEqualTo("unknown");
    game("min = 0, max = 0", deep, "-Ahopcheck.maxStack=64", "-Ahopcheck.prover=false").passes();
  }

  @Test
  void anExceptionComesWithItsQueriesAndTheUsersFrames() {
    game("min = 0, max = 1", "turn += n; return List.of(0, 0).get(turn);")
        .failsWith("exception", "IndexOutOfBounds", "ask(1), ask(1)", "Demo$Wild.ask(Demo.java:6)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EndlessLoop",
        "ExitsTheCompiler",
        "ForeignRandomness",
        "StaticState",
        "ThrowsInBoth"
      })
  void refusesTheCaseAndNamesTheCause(String name) throws IOException {
    String expectation =
        Files.readAllLines(Path.of("src/test/resources/cases", name + ".java")).get(1);
    assertThat(expectation).startsWith("// Expect: refused, naming ");
    Build build = Build.ofCase(name);
    assertThat(build.verdict(name)).isAnyOf("failed", "unknown");
    assertThat(build.compiled().errors().get(0)).contains(expectation.replaceAll(".* ", ""));
  }

  @Test
  void neverAcceptsADistantLeak() {
    Build build = Build.ofCase("DistantLeak");
    assertThat(build.compiled().passed()).isFalse();
    assertThat(build.verdict("DistantLeak")).isAnyOf("failed", "unknown");
  }
}
