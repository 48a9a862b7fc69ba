package dev.hopcheck.processor.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The log for code scanning. */
class SarifTest {
  private static String describe(JsonObject finding) {
    return String.join(
        " ",
        finding.get("level").getAsString(),
        finding.get("ruleId").getAsString(),
        places(finding, "locations"),
        places(finding, "relatedLocations"));
  }

  private static String places(JsonObject finding, String field) {
    List<String> places = new ArrayList<>();
    for (JsonElement location :
        finding.has(field) ? finding.getAsJsonArray(field) : new JsonArray()) {
      JsonObject place = location.getAsJsonObject().getAsJsonObject("physicalLocation");
      JsonObject region = place.getAsJsonObject("region");
      places.add(
          "%s:%s:%s-%s"
              .formatted(
                  place.getAsJsonObject("artifactLocation").get("uri").getAsString(),
                  region.get("startLine"),
                  region.get("startColumn"),
                  region.get("endColumn")));
    }
    return places.toString();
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
            Stream.of(
                    "error distinguishable [@Claims.java:3:1-61] [@Games.java:3:1-70, @Games.java:4:1-69]",
                    "error forbidden [@Games.java:6:3-55] []",
                    "warning only-checked [@Claims.java:6:3-93] [@Games.java:8:1-89, @Games.java:3:1-70]")
                .map(line -> line.replace("@", "my%20module/src/"))
                .toArray());
    assertThat(desk.findings().get(0).getAsJsonObject("message").get("text").getAsString())
        .endsWith("The hop goes from [Zero](1).\nThe hop goes to [One](2).");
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
    assertThat(
            driver
                .getAsJsonArray("rules")
                .get(0)
                .getAsJsonObject()
                .get("fullDescription")
                .toString())
        .contains("tell the two games of a hop apart");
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
