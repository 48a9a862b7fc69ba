package dev.hopcheck.processor.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a stop reaches the author, and that no other message hides it. */
class StopsTest {
  /** The first two games differ only at a size that nothing runs. */
  private static final String GAMES =
      """
      @GameHop(sizes = "k = 1") record Rare(int k) {
        interface Spec { boolean ask(boolean loud); }
        @Oracle record Mostly(int k) implements Spec {
          public boolean ask(boolean loud) {
            if (k != 777_777) {
              return true;
            }
            return loud;
          }
        }
        @Oracle record Always() implements Spec {
          public boolean ask(boolean loud) { return true; }
        }
        @Oracle record Never() implements Spec {
          public boolean ask(boolean loud) { return false; }
        }
        Proof<Spec> proof() {
          return Proof.of(Claim.of(RareGames.mostly(k), RareGames.%s()))
              %s.qed();
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-g:source,lines", "-g", "-parameters"})
  void theWarningTheJsonAndThePageHaveThePaths(String option) throws IOException {
    Desk desk = new Desk(folder);
    List<String> options = new ArrayList<>(desk.usual());
    options.add(option);
    String output =
        desk.compile(List.of(desk.source("Rare", GAMES.formatted("always", ""))), options);
    assertThat(output.replaceAll("\\s+", " "))
        .contains(
            "query: ask(loud) left path: Mostly, lines 6, 9 if: line 6: k = 777777 right path: Always, line 13 left value: loud != 0 right value: true");

    JsonObject stop =
        desk.json("Rare.json")
            .getAsJsonArray("hops")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("stop");
    assertThat(stop.getAsJsonObject("query").get("parameters").toString()).isEqualTo("[\"loud\"]");
    assertThat(stop.get("right").toString()).isEqualTo("[{\"type\":\"Rare$Always\",\"line\":13}]");

    Document page = desk.page("Rare");
    assertThat(page.expectFirst("pre.stop").text()).contains("ask(loud)\n");
    assertThat(page.select("details[open] .left .stopped").eachText())
        .containsExactly("if (k != 777_777) {", "return loud;");
    assertThat(page.select(".right .stopped").eachText())
        .containsExactly("public boolean ask(boolean loud) { return true; }");
  }

  @Test
  void anErrorInOneHopHidesNoOtherHopsWarning() throws IOException {
    Desk desk = new Desk(folder);
    String output =
        desk.compile(desk.source("Rare", GAMES.formatted("never", ".hop(RareGames.always())")));
    assertThat(output).contains("error: [hopcheck:distinguishable] hop 2");
    assertThat(output).contains("warning: [hopcheck:only-checked] hop 1");
    assertThat(desk.findings().stream().map(one -> one.get("level").getAsString()).toList())
        .containsExactly("error", "warning");
  }

  @Test
  void aMisuseInOneProofHidesNoOtherProofsVerdict() throws IOException {
    Desk desk = new Desk(folder);
    Path good =
        desk.source(
            "Good",
            """
            @GameHop(from = Good.One.class, to = Good.One.class) class Good {
              interface Spec { boolean ask(); }
              @Oracle record One() implements Spec { public boolean ask() { return true; } }
            }
            """);
    String output = desk.compile(desk.source("Bad", "@GameHop class Bad {}"), good);
    assertThat(output).contains("Bad.java:2: error: [hopcheck:bad-proof]");
    assertThat(output).contains("hopcheck: Good proved");
    assertThat(desk.json("Good.json").get("verdict").getAsString()).isEqualTo("proved");
    assertThat(desk.json("Bad.json").get("verdict").getAsString()).isEqualTo("failed");
    // With no class file, the next build compiles it, and fails, again.
    assertThat(Files.exists(folder.resolve("out/Bad.class"))).isFalse();
    assertThat(Files.exists(folder.resolve("out/Good.class"))).isTrue();
  }
}
