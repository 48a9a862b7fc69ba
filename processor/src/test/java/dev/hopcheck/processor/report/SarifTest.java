package dev.hopcheck.processor.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The log for code scanning. */
class SarifTest {
  private static String describe(JsonObject finding) {
    JsonObject place =
        finding
            .getAsJsonArray("locations")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("physicalLocation");
    return String.join(
        " ",
        finding.get("level").getAsString(),
        finding.get("ruleId").getAsString(),
        place.getAsJsonObject("artifactLocation").get("uri").getAsString(),
        place.getAsJsonObject("region").get("startLine").toString());
  }

  @Test
  void eachFindingIsOnItsLineByItsPathInTheRepository(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve(".git"));
    Desk desk = new Desk(folder.resolve("my module"));
    String output =
        desk.compile(
            desk.source(
                "Games",
                """
                interface Q { int ask(); }
                @Oracle record Zero() implements Q { public int ask() { return 0; } }
                @Oracle record One() implements Q { public int ask() { return 1; } }
                @Oracle record Clock() implements Q {
                  public int ask() { return (int) System.nanoTime(); }
                }
                @Oracle record Half(int n) implements Q { public int ask() { return (int) (0.1 / n); } }
                """),
            desk.source(
                "Claims",
                """
                @GameHop(from = Zero.class, to = Zero.class) class Holds {}
                @GameHop(from = Zero.class, to = One.class) class Differs {}
                @GameHop(from = Zero.class, to = Clock.class) class Refused {}
                @GameHop record Small(int n) {
                  Proof<Q> proof() { return Proof.of(Claim.of(HalfGames.half(n), ZeroGames.zero())).qed(); }
                }
                """));
    assertThat(output).contains("Holds proved");
    assertThat(desk.findings().stream().map(SarifTest::describe).toList())
        .containsExactly(
            "error distinguishable my%20module/src/Claims.java 3",
            "error forbidden my%20module/src/Games.java 6",
            "warning only-checked my%20module/src/Claims.java 6");
    JsonObject log = desk.json("hopcheck.sarif");
    assertThat(log.get("version").getAsString()).isEqualTo("2.1.0");
    JsonObject driver =
        log.getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("tool")
            .getAsJsonObject("driver");
    assertThat(
            driver.getAsJsonArray("rules").asList().stream()
                .map(rule -> rule.getAsJsonObject().get("id").getAsString())
                .toList())
        .containsExactly("distinguishable", "forbidden", "only-checked");
  }

  @Test
  void aUsersTextMakesNoLinkAndNoPlaceholder() throws IOException {
    String message =
        Desk.samples().findings().stream()
            .map(one -> one.getAsJsonObject("message").get("text").getAsString())
            .filter(text -> text.contains("Hostile"))
            .findFirst()
            .orElseThrow();
    assertThat(message).contains("\\[a\\](b) {{0}}");
    assertThat(message).contains("</script>");
  }
}
