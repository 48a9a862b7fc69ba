package dev.hopcheck.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.hopcheck.processor.report.result.Json;
import dev.hopcheck.processor.report.result.ProofResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports state each claim's query domains and conditions. */
class QueryRulesTest {
  @TempDir static Path folder;
  private static Desk desk;

  @BeforeAll
  static void compile() throws IOException {
    desk = new Desk(folder);
    assertThat(desk.compile(desk.copy("Rules"))).doesNotContain("error");
  }

  private static JsonObject json(String proof) throws IOException {
    return desk.json("demo.Rules$" + proof + ".json");
  }

  /** Returns the one rule of a claim or a term, without quotes and with no number for its line. */
  private static String rule(JsonElement owner) {
    return owner
        .getAsJsonObject()
        .get("rules")
        .toString()
        .replace("\"", "")
        .replaceAll("line \\d+", "line _");
  }

  private static List<String> rules(JsonObject owner, String list) {
    return owner.getAsJsonArray(list).asList().stream().map(QueryRulesTest::rule).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Ranges; [0..n,[0]]; [0..(n + 1),[0]]",
        "Unread; [0..1,[0]]; [0..2,[0]]",
        "Conditions; [0..1,0..1],condition:Rules::ordered; [0..1,0..1],condition:the lambda at Rules, line _, with n",
        "OneLine; [0..1,0..1],condition:lambda 1 at Rules, line _; [0..1,0..1],condition:lambda 2 at Rules, line _",
        "Negated; [0..1,0..1],condition:the one given at Rules, line _; [0..1,0..1],condition:Rules::ordered",
        "Swapped; [0..n,[0]]; [0..1,0..n],through:the lambda at Rules, line _"
      })
  void assumptionsThatDifferOnlyInTheirRulesAreTwoTerms(String proof, String first, String second)
      throws IOException {
    JsonObject report = json(proof);
    List<String> expected =
        Stream.of(first, second).map(one -> "[{query:ask,domains:" + one + "}]").toList();
    assertThat(report.get("summary").getAsString()).isEqualTo("Adv <= Adv[Box(0)] + Adv[Box(0)]");
    assertThat(rules(report, "bound")).isEqualTo(expected);
    assertThat(rules(report.getAsJsonObject("outline"), "assumptions")).isEqualTo(expected);
  }

  @Test
  void oneAssumptionStaysOneTerm() throws IOException {
    assertThat(json("Twice").get("summary").getAsString()).isEqualTo("Adv <= 2 * Adv[Box(0)]");
  }

  @Test
  void rulesAtAnInstanceNameIt() throws IOException {
    assertThat(json("Unread").get("bound").toString()).contains("\"rulesAt\":\"n = 1\"");
    assertThat(json("Ranges").get("bound").toString()).doesNotContain("rulesAt");
    assertThat(desk.page("demo.Rules$Unread").select(".facts dd").get(1).text())
        .endsWith("Its query domains at n = 1: ask on 0..2 × [0].");
  }

  @Test
  void aLambdaIsNamedByItsLine() throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("src/Rules.java"));
    int line = 1 + lines.stream().map(one -> one.endsWith("// captures")).toList().indexOf(true);
    assertThat(json("Conditions").get("bound").toString()).contains("at Rules, line " + line + ",");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ranges", "Unread", "OneLine"})
  void theTheoremAndItsLemmasHaveRules(String proof) throws IOException {
    JsonObject outline = json(proof).getAsJsonObject("outline");
    assertThat(rule(outline.get("claim")))
        .isEqualTo("[{query:ask,domains:[0..1,0..1],condition:Rules::ordered}]");
    assertThat(rule(outline.getAsJsonArray("lemmas").get(0).getAsJsonObject().get("claim")))
        .isEqualTo("[{query:ask,domains:[0..1,0..1]}]");
  }

  @Test
  void thePageTellsTheAssumptionsApart() throws IOException {
    Document page = desk.page("demo.Rules$Ranges");
    assertThat(page.expectFirst(".statement").text())
        .contains("query domains: ask on 0..1 × 0..1 (condition: Rules::ordered).");
    List<String> facts = page.select(".facts dd").eachText();
    assertThat(facts.get(0)).contains("(hop 1)");
    assertThat(facts.get(0)).endsWith("ask on 0..n × [0].");
    assertThat(facts.get(1)).doesNotContain("(hop 1)");
    assertThat(facts.get(1)).endsWith("ask on 0..(n + 1) × [0].");
    assertThat(facts.get(2)).contains("with ask on 0..1 × 0..1.");
    assertThat(page.expectFirst(".hops").text())
        .contains("That assumption is the one with ask on 0..n × [0].");
  }

  @Test
  void theLatexStatesThem() throws IOException {
    String tex = Files.readString(desk.report("demo.Rules$Conditions.tex"));
    assertThat(tex).containsMatch("The claim.*s query domains: .*ask.*ordered");
    assertThat(tex).containsMatch("Its query domains: .*ask.*the lambda at Rules");
  }

  @Test
  void aReportWithoutRulesStillLoads() throws IOException {
    String old = json("Unread").toString().replace("\"rules", "\"unknown");
    ProofResult result = Json.read(old.getBytes(UTF_8), ProofResult.class).orElseThrow();
    assertThat(result.bound().get(0).rules()).isNull();
    assertThat(result.outline().claim().rules()).isNull();
  }
}
