package dev.hopcheck.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** A compilation with the reports that it wrote, and assertions about both. */
public record Build(Compiled compiled, Map<String, JsonObject> reports) {
  /** Marks, in a test's source, each line on which an error is expected. */
  private static final String MARK = "// error";

  /** Compiles the members of a class {@code demo.Demo}, with its builders in scope. */
  public static Build demo(String members, String... options) {
    return snippet(
        "import static demo.DemoGames.*; import static dev.hopcheck.proof.Abstraction.*;"
            + (" final class Demo { " + members + "}"),
        options);
  }

  /** Compiles top-level classes of the package {@code demo}. */
  public static Build snippet(String source, String... options) {
    return reporting(all -> Compiled.snippet(source, all), options);
  }

  /** Compiles one of the programs under {@code cases/}. */
  public static Build ofCase(String name, String... options) {
    return files(List.of(JavaFileObjects.forResource("cases/" + name + ".java")), options);
  }

  public static Build files(List<JavaFileObject> sources, String... options) {
    return reporting(all -> Compiled.files(sources, all), options);
  }

  /** Compiles a file together with the sources of the definitions. */
  public static Build withDefinitions(String name, String source, String... options)
      throws IOException {
    return withDefinitions(List.of(JavaFileObjects.forSourceString(name, source)), options);
  }

  public static Build withDefinitions(List<JavaFileObject> own, String... options)
      throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("../examples/definitions/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        sources.add(JavaFileObjects.forResource(file.toUri().toURL()));
      }
    }
    sources.addAll(own);
    return files(sources, options);
  }

  private static Build reporting(Function<String[], Compiled> compile, String[] options) {
    try {
      Path folder = Files.createTempDirectory("hopcheck");
      Compiled compiled =
          compile.apply(
              Stream.concat(Stream.of("-Ahopcheck.reports=" + folder), Stream.of(options))
                  .toArray(String[]::new));
      Map<String, JsonObject> reports = new TreeMap<>();
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          if (file.toString().endsWith(".json")) {
            reports.put(
                file.getFileName().toString().replaceAll(".*[.$](?!json$)|\\.json$", ""),
                JsonParser.parseString(Files.readString(file)).getAsJsonObject());
          }
          Files.delete(file);
        }
      }
      Files.delete(folder);
      assertThat(compiled.messages()).doesNotContain("the pages of the reports are not written");
      return new Build(compiled, reports);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the report of the proof with this simple name. */
  public JsonObject report(String proof) {
    assertWithMessage(compiled.messages()).that(reports).containsKey(proof);
    return reports.get(proof);
  }

  public String verdict(String proof) {
    return report(proof).get("verdict").getAsString();
  }

  public List<JsonObject> hops(String proof) {
    return objects(report(proof), "hops");
  }

  /** Returns each term of a bound, such as {@code 2 Coin} or {@code 1 Coin reversed}. */
  public List<String> bound(String proof) {
    return objects(report(proof), "bound").stream()
        .map(
            term ->
                (term.get("uses").getAsString() + " " + term.get("assumption").getAsString())
                    + (term.get("reversed").getAsBoolean() ? " reversed" : ""))
        .toList();
  }

  private static List<JsonObject> objects(JsonObject owner, String field) {
    return owner.getAsJsonArray(field).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** Asserts that the build is green, and that it checked at least one proof. */
  @CanIgnoreReturnValue
  public Build passes() {
    assertThat(compiled.errors()).isEmpty();
    assertThat(reports).isNotEmpty();
    reports.keySet().forEach(proof -> assertThat(verdict(proof)).isAnyOf("proved", "checked"));
    return this;
  }

  /** Asserts that exactly the marked lines have errors, each with this tag and these phrases. */
  @CanIgnoreReturnValue
  public Build failsWith(String tag, String... phrases) {
    assertWithMessage(compiled.messages()).that(compiled.passed()).isFalse();
    for (String error : compiled.errors()) {
      assertThat(error).startsWith("[hopcheck:" + tag + "]");
      Stream.of(phrases).forEach(phrase -> assertThat(error).contains(phrase));
    }
    var errors = compiled.compilation().errors();
    assertWithMessage(compiled.messages())
        .that(errors.stream().map(Diagnostic::getLineNumber).distinct().toList())
        .containsExactlyElementsIn(markedLines(errors.get(0).getSource()));
    return this;
  }

  private static List<Long> markedLines(JavaFileObject source) {
    try {
      List<String> lines = source.getCharContent(true).toString().lines().toList();
      return IntStream.range(0, lines.size())
          .filter(i -> lines.get(i).endsWith(MARK))
          .mapToObj(i -> i + 1L)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts that the proof fails, and what the first distinguisher in its report is like. */
  public void hasAttack(String proof, int queries, String advantage) {
    assertThat(compiled.passed()).isFalse();
    assertThat(verdict(proof)).isEqualTo("failed");
    JsonObject attack =
        hops(proof).stream()
            .filter(hop -> hop.has("distinguisher"))
            .findFirst()
            .orElseThrow(() -> new AssertionError("no attack in: " + compiled.messages()))
            .getAsJsonObject("distinguisher");
    assertThat(attack.getAsJsonArray("queries").asList()).hasSize(queries);
    assertThat(attack.get("advantage").getAsString()).isEqualTo(advantage);
  }
}
