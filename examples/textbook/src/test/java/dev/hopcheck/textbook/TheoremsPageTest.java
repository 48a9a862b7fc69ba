package dev.hopcheck.textbook;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds docs/theorems.md to the sources, and to the reports of this build. */
final class TheoremsPageTest {
  private static final Path PAGE = Path.of("../../docs/theorems.md");

  private static List<Path> sources(String module) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
      return files
          .filter(file -> file.getFileName().toString().matches("[A-Z]\\w*\\.java"))
          .sorted()
          .toList();
    }
  }

  static List<Path> theorems() throws IOException {
    List<Path> theorems = new ArrayList<>();
    for (String module : List.of("textbook", "paper", "research")) {
      for (Path file : sources(module)) {
        if (code(file).stream().anyMatch(line -> line.strip().startsWith("@GameHop"))) {
          theorems.add(file);
        }
      }
    }
    return theorems;
  }

  private static List<String> code(Path source) throws IOException {
    return Files.readString(source)
        .replaceAll("(?s)/\\*.*?\\*/", "")
        .lines()
        .filter(line -> !line.matches("\\s*(//.*)?|(package|import) .*"))
        .toList();
  }

  /** Games that theorems share are in a class whose name ends so, and count for each. */
  private static int lines(Path theorem) throws IOException {
    List<String> own = code(theorem);
    Matcher shared = Pattern.compile("\\w+Suffices").matcher(Files.readString(theorem));
    return own.size()
        + (shared.find() ? code(theorem.resolveSibling(shared.group() + ".java")).size() : 0);
  }

  private static String nameOf(Path source) {
    return source.getFileName().toString().replace(".java", "");
  }

  private static String pathOf(Path source) {
    return source.toString().replace(File.separatorChar, '/');
  }

  private static JsonObject report(Path source) throws IOException {
    return Reports.of(pathOf(source).replaceAll(".*/main/java/|\\.java$", "").replace('/', '.'));
  }

  private static String link(Path source) {
    return "[" + nameOf(source) + "](../examples" + pathOf(source).substring(2) + ")";
  }

  private static List<String> rows() throws IOException {
    return Files.readAllLines(PAGE).stream().filter(line -> line.startsWith("| [")).toList();
  }

  @ParameterizedTest
  @MethodSource("theorems")
  void isProvedAndCrossChecked(Path theorem) throws IOException {
    JsonObject report = report(theorem);
    assertThat(report.get("verdict").getAsString()).isEqualTo("proved");
    for (JsonElement hop : report.getAsJsonArray("hops")) {
      // The page says that the random oracle of these two has too many inputs at every size.
      assertThat(hop.getAsJsonObject().has("tooLargeToRun"))
          .isEqualTo(nameOf(theorem).endsWith("FromGroup"));
    }
  }

  @ParameterizedTest
  @MethodSource("theorems")
  void hasItsAssumptionsBoundAndLengthInItsRow(Path theorem) throws IOException {
    JsonObject report = report(theorem);
    String assumptions =
        report.getAsJsonArray("bound").asList().stream()
            .map(term -> term.getAsJsonObject().get("assumption").getAsString())
            .map(assumption -> "`" + assumption.replaceFirst("\\(.*", "") + "`")
            .distinct()
            .collect(joining(", "));
    String figures =
        " | %s | `%s` | %d |"
            .formatted(
                assumptions.isEmpty() ? "nothing" : assumptions,
                report.get("summary").getAsString().replace("|", "\\|"),
                lines(theorem));
    String start = "| " + link(theorem);
    List<String> rows = rows().stream().filter(row -> row.startsWith(start)).toList();
    assertWithMessage("the row %s | what it says%s", start, figures).that(rows).hasSize(1);
    assertThat(rows.get(0)).endsWith(figures);
  }

  @ParameterizedTest
  @MethodSource("theorems")
  void statesThePolynomialCostOfEachReduction(Path theorem) throws IOException {
    for (JsonElement term : report(theorem).getAsJsonArray("bound")) {
      JsonObject cost = term.getAsJsonObject().getAsJsonObject("cost");
      assertWithMessage("%s", cost).that(cost.keySet()).containsExactly("atMost");
      assertThat(cost.getAsJsonObject("atMost").get("queries").getAsString()).isNotEqualTo("0");
    }
  }

  @Test
  void listsNoOtherTheorem() throws IOException {
    assertThat(rows()).hasSize(theorems().size());
  }

  @Test
  void namesEveryDefinitionAndNoOther() throws IOException {
    String page = Files.readString(PAGE);
    Set<String> named = new TreeSet<>();
    Pattern.compile("`([A-Z]\\w+)`")
        .matcher(page.substring(page.indexOf("## Definitions")))
        .results()
        .forEach(name -> named.add(name.group(1)));
    assertThat(named)
        .containsExactlyElementsIn(
            sources("definitions").stream().map(TheoremsPageTest::nameOf).toList());
  }
}
