package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import com.google.testing.compile.JavaFileObjects;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.processor.Build;
import dev.hopcheck.processor.prover.logic.Solver;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cost of a reduction is derived, withdrawn or warned of, and the verdict stays. */
final class CostsTest {
  private static final Build BUILD = Build.ofCase("Costs", "-Ahopcheck.maxWork=300000");

  private static JsonObject cost(String proof) {
    return BUILD
        .report(proof)
        .getAsJsonArray("bound")
        .get(0)
        .getAsJsonObject()
        .getAsJsonObject("cost");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Scan; f; {\"mixer.mix\":\"f * (p + 1)\"}; {}; f * p",
        "Hybrid; 1; {}; {\"inverse\":\"q\"}; 0",
        "Lemma; n * q_flip; {\"mixer.mix\":\"n * q_flip\"}; {}; n * q_flip",
        "Composed; 3 * n * q; {\"mixer.mix\":\"3 * q * (n + 1)\"}; {}; 3 * q * (n + 1)",
        "Logarithmic; q_flip; {}; {}; 64 * q_flip",
        "Size; q_flip; {}; {}; n * q_flip"
      })
  void derivesFormulasThatRealRunsKeepTo(
      String proof, String queries, String calls, String group, String turns) {
    JsonObject most = cost(proof).getAsJsonObject("atMost");
    assertThat(BUILD.verdict(proof)).isEqualTo("proved");
    assertThat(most.get("queries").getAsString()).isEqualTo(queries);
    assertThat(most.get("schemeCalls").toString()).isEqualTo(calls);
    assertThat(most.get("groupOperations").toString()).isEqualTo(group);
    assertThat(most.get("loopTurns").getAsString()).isEqualTo(turns);
    assertThat(most.get("testedCalls").getAsInt()).isGreaterThan(0);
  }

  @ParameterizedTest
  @CsvSource({
    "Order, proved, it loops up to |group| times",
    "Branching, proved, 'it calls itself more than once, to a depth of n'",
    "Doubling, proved, more than 500000 steps at scheme.length() = 22",
    "Power, checked, more than 500000 steps at scheme.length() = 22",
    "Whole, checked, it lists the whole domain X",
    "Unread, proved, one call takes more than 500000 steps"
  })
  void saysWhatIsNotPolynomial(String proof, String verdict, String what) {
    assertThat(BUILD.verdict(proof)).isEqualTo(verdict);
    assertThat(cost(proof).has("atMost")).isFalse();
    assertThat(cost(proof).getAsJsonObject("notPolynomial").get("message").getAsString())
        .contains(what);
  }

  @Test
  void warnsOnTheLinesAtFaultAndNoOthers() throws IOException {
    List<String> lines =
        JavaFileObjects.forResource("cases/Costs.java")
            .getCharContent(true)
            .toString()
            .lines()
            .toList();
    BUILD.passes();
    assertThat(
            BUILD.compiled().compilation().warnings().stream()
                .filter(one -> one.getMessage(Locale.ROOT).startsWith("[hopcheck:not-polynomial]"))
                .map(one -> lines.get((int) one.getLineNumber() - 1))
                .toList())
        .containsExactlyElementsIn(
            lines.stream().filter(line -> line.endsWith("// warning")).toList());
  }

  @Test
  void saysWhereItDerivesNoCost() {
    assertThat(cost("Unknown").keySet()).containsExactly("unknown");
    assertThat(cost("Unknown").get("unknown").getAsString()).contains("IntStream.range");
  }

  /** The prover reads the first text, while the JVM runs one that does more. */
  @Test
  void aRunThatCountsMoreWithdrawsTheCostAlone() {
    String source =
        """
        import static demo.DemoGames.*;
        final class Demo {
          interface Coin { boolean flip(); }
          @Oracle record Fixed(boolean side) implements Coin { public boolean flip() { return side; } }
          @Reduction record Work(Group g, Coin inner) implements Coin {
            public boolean flip() { g.generator()%s; return inner.flip(); }
          }
          @GameHop record Goal(Group g) {
            Proof<Coin> proof() {
              return Proof.of(Claim.of(work(g, fixed(true)), work(g, fixed(false))))
                  .assuming(Claim.of(fixed(true), fixed(false))).qed();
            }
          }
        }
        """;
    Plan dearer =
        Unchecked.snippet(source.formatted(".inverse().inverse()")).plan("demo.Demo$Goal");
    Findings found =
        Unchecked.snippet(source.formatted(".inverse()")).read(dearer, Solver.QUESTIONS);
    assertThat(found.isComplete()).isTrue();
    assertThat(found.costs().terms().get(0).cost().unknown())
        .contains("it counts 2 for inverse, and not at most 1");
  }
}
