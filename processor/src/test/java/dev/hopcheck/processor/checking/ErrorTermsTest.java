package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import dev.hopcheck.processor.Build;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.runtime.Domain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hops with an error term, through whole compilations. */
final class ErrorTermsTest {
  private static final String SWITCHING =
      """
      interface Table { int at(@Range(min = 0, max = LAST) int x); }
      @Oracle final class Permutation implements Table {
        private final Map<Integer, Integer> values = new TreeMap<>();
        public int at(int x) {
          return values.computeIfAbsent(x, unused -> Sample.outside(Domain.range(0, LAST), values.values()));
        }
      }
      @Oracle final class Function implements Table {
        private final Map<Integer, Integer> values = new TreeMap<>();
        public int at(int x) { return values.computeIfAbsent(x, unused -> Sample.below(LAST + 1)); }
      }
      @GameHop(from = Permutation.class, to = Function.class, queries = %d, within = "%s") // error
      final class Switching {}
      """;

  private static final String SECRET =
      """
      interface Vault { int peek(); boolean guess(@Range(min = 0, max = 3) int x); }
      @Oracle final class Honest implements Vault {
        private final int secret = Sample.below(4);
        public int peek() { return secret; }
        public boolean guess(int x) { return x == secret; }
      }
      @Oracle final class Shut implements Vault {
        private final int secret = Sample.below(4);
        public int peek() { return secret; }
        public boolean guess(int x) { return false; }
      }
      @GameHop(from = Honest.class, to = Shut.class, %s) final class Guessing {} // error
      """;

  private static Build switching(int points, int queries, String within) {
    return Build.snippet(SWITCHING.replace("LAST", "" + (points - 1)).formatted(queries, within));
  }

  private static JsonObject adversary(Build build, String proof) {
    assertThat(build.verdict(proof)).isEqualTo("failed");
    return build.hops(proof).get(0).getAsJsonObject("adversary");
  }

  @ParameterizedTest
  @CsvSource({"4, 3, 5/8", "8, 4, 151/256"})
  void findsTheExactAdvantageOfSwitching(int points, int queries, String advantage) {
    Build build =
        switching(points, queries, "1/2")
            .failsWith(
                "bound-too-small", "has advantage " + advantage + ", and the hop allows 1/2");
    assertThat(adversary(build, "Switching").get("advantage").getAsString()).isEqualTo(advantage);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5/8", "3/4"})
  void acceptsTheExactAdvantageAndTheUsualBound(String within) {
    Build build = switching(4, 3, within).passes();
    assertThat(build.verdict("Switching")).isEqualTo("proved");
    assertThat(build.report("Switching").get("errorTerm").getAsString()).isEqualTo(within);
    assertThat(build.hops("Switching").get(0).get("kind").getAsString()).isEqualTo("near");
  }

  @Test
  void refusesABoundThatIsBarelyTooSmall() {
    switching(4, 3, "624999999/999999999").failsWith("bound-too-small", "5/8");
  }

  @Test
  void theAdversaryIsAdaptive() {
    Build build =
        Build.snippet(SECRET.formatted("queries = 2, within = \"1/2\""))
            .failsWith(
                "bound-too-small",
                "The best adversary with 2 queries has advantage 1, and the hop allows 1/2",
                "peek() -> 2\n",
                "guess(2) -> true: guess left (left 1/4, right 0)");
    JsonObject first = adversary(build, "Guessing").getAsJsonObject("first");
    assertThat(first.getAsJsonObject("query").get("method").getAsString()).isEqualTo("peek");
    assertThat(first.getAsJsonArray("replies").asList()).hasSize(4);
  }

  @Test
  void theBestFixedListGainsOnlyHalf() {
    String listed =
        """
        interface Batch { List<Integer> ask(@Range(min = -1, max = 3) int first, @Range(min = -1, max = 3) int second); }
        @Reduction record Together(Vault inner) implements Batch {
          int one(int x) { return x < 0 ? inner.peek() : inner.guess(x) ? 1 : 0; }
          public List<Integer> ask(int first, int second) { return List.of(one(first), one(second)); }
        }
        @GameHop record Fixed() {
          Proof<Batch> proof() {
            var shut = TogetherGames.together(ShutGames.shut());
            return Proof.of(Claim.of(TogetherGames.together(HonestGames.honest()), shut).upTo(1))
                .hopWithin(shut, Bound.of(0)).qed();
          }
        }
        """;
    Build build = Build.snippet(SECRET.formatted("queries = 2, within = \"1\"") + listed);
    assertThat(adversary(build, "Fixed").get("advantage").getAsString()).isEqualTo("1/2");
  }

  @Test
  void theUsualBoundIsThreeQuartersAtBothSizes() {
    assertThat(Bound.birthday(3, Domain.bits(2)).toString()).isEqualTo("3/4");
    assertThat(Bound.birthday(4, Domain.bits(3)).toString()).isEqualTo("3/4");
  }

  @Test
  void oneQueryCanOnlyGuess() {
    Build.snippet(SECRET.formatted("queries = 1, within = \"1/4\"")).passes();
    Build.snippet(SECRET.formatted("queries = 1, within = \"1/5\""))
        .failsWith("bound-too-small", "advantage 1/4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          within = "1/4" | query-bound | add queries
          queries = 1, within = "0.25" | bad-proof | a fraction such as
          queries = 1, within = "1/0" | bad-proof | a fraction such as
          queries = 1, within = "-1/4" | bad-proof | a fraction such as
          """)
  void refusesAnErrorTermThatMeansNothing(String members, String tag, String phrase) {
    Build.snippet(SECRET.formatted(members)).failsWith(tag, phrase);
  }

  @Test
  void theSwitchingLemmaFailsWithHalfItsBound() throws IOException {
    String lemma =
        Files.readString(
            Path.of(
                "../examples/textbook/src/main/java/dev/hopcheck/textbook/SwitchingLemma.java"));
    assertThat(lemma).contains("birthday(q, blocks))");
    Build.withDefinitions(
            "dev.hopcheck.textbook.SwitchingLemma",
            lemma.replace("birthday(q, blocks))", "birthday(q, blocks).over(2)) // error"))
        .failsWith(
            "bound-too-small", "at kappa = 1, q = 2", "has advantage 1/2, and the hop allows 1/4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          looksFair(1) | Bound.of(1) | query-bound | has no query bound
          looksFair(1).upTo(1) | Bound.advantage(looksFair(2)) | bad-proof | cannot hold an advantage
          looksFair(1).upTo(1) | Bound.of(-1) | bad-proof | negative factor
          looksFair(1).upTo(1) | Bound.of(1).over(0) | bad-proof | divided by 0
          """)
  void refusesAMisusedErrorTerm(String claim, String bound, String tag, String phrase) {
    Coins.prove("Proof.of(%s)\n.hopWithin(fair(), %s) // error\n.qed();".formatted(claim, bound))
        .failsWith(tag, phrase);
  }

  @Test
  void errorsAddUpOverHopsHybridsAndLemmas() {
    Build build =
        Coins.prove(
                """
                @GameHop record Close() {
                  Proof<Coin> proof() { return Proof.of(looksFair(1).upTo(1)).hopWithin(fair(), Bound.of(1).over(6)).qed(); }
                }
                """,
                """
                Proof.of(looksFair(2).upTo(2))
                    .using(new Close())
                    .hopWithin(biased(1), Bound.of(1).over(7))
                    .hybrid(2, i -> at(i, biased(1)), (i, step) -> step.hop(at(i, fair())))
                    .qed();
                """)
            .passes();
    assertThat(build.report("Goal").get("summary").getAsString()).isEqualTo("Adv <= 10/21");
  }

  @Test
  void aTermThatGrowsTooSlowlyIsRefutedAtSizesThatShowIt() {
    Build.demo(
            Nonces.with(
                "Proof.of(fresh(kappa).upTo(q))\n.hopWithin(never(), Bound.of(q).over(Domain.bits(kappa))) // error\n.qed();"))
        .failsWith(
            "bound-too-small",
            "at kappa = 3, q = 4",
            "has advantage 151/256, and the hop allows 1/2");
  }

  @Test
  void aLimitSaysWhyTheProverDidNotHelp() {
    Build.demo(
            Nonces.with(
                "Proof.of(fresh(kappa + 20).upTo(q))\n.hopWithin(never(), Bound.of(0)) // error\n.qed();"),
            "-Ahopcheck.maxOutcomes=100")
        .failsWith(
            "limit",
            "write @GameHop(sizes",
            "hop 1 is not proved: the prover stopped: it bounds",
            "Nor could it be run to the end: ");
  }

  @Test
  void aFlagIsABooleanField() {
    Build.snippet("final class Counter {\n@Bad int count; // error\n}")
        .failsWith("bad-game", "@Bad marks a boolean");
  }
}
