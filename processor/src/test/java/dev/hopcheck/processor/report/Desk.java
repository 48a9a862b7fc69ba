package dev.hopcheck.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.hopcheck.processor.HopcheckProcessor;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A folder in which sources are compiled, in this JVM, and their reports are read. */
public record Desk(Path root) {
  private static Desk samples;

  /** Returns the reports of the sources under {@code reports/}, which stay in {@code target}. */
  static synchronized Desk samples() throws IOException {
    if (samples == null) {
      // Each JVM of a test run has a folder of its own.
      String folder = "target/sample-reports" + System.getProperty("hopcheck.fork", "");
      Desk desk = new Desk(Path.of(folder).toAbsolutePath());
      desk.remove("");
      desk.library();
      desk.compile(
          List.of(desk.copy("Proofs"), desk.copy("Hostile"), desk.copy("Bounds")), desk.usual());
      samples = desk;
    }
    return samples;
  }

  /** Builds {@code library.jar}. */
  private void library() throws IOException {
    compile(
        List.of(copy("Library")),
        List.of("-d", path("library"), "-Ahopcheck.reports=" + path("library-reports")));
    int status =
        java.util.spi.ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.out, "cf", path("library.jar"), "-C", path("library"), ".");
    assertThat(status).isEqualTo(0);
  }

  List<String> usual() {
    return List.of("-d", path("out"), "-Ahopcheck.reports=" + path("reports"));
  }

  Path copy(String name) throws IOException {
    return write(
        "src/" + name + ".java",
        Files.readString(Path.of("src/test/resources/reports", name + ".java")));
  }

  /** Writes a class of the unnamed package. */
  public Path source(String name, String code) throws IOException {
    return write(
        "src/" + name + ".java",
        "import dev.hopcheck.annotations.*; import dev.hopcheck.runtime.*; import dev.hopcheck.proof.*; import java.util.*;\n"
            + code);
  }

  public Path write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    return Files.writeString(root.resolve(file), text);
  }

  void remove(String folder) throws IOException {
    if (Files.exists(root.resolve(folder))) {
      try (Stream<Path> files = Files.walk(root.resolve(folder))) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** Returns what the compiler prints. */
  public String compile(Path... sources) throws IOException {
    return compile(List.of(sources), usual());
  }

  @com.google.errorprone.annotations.CanIgnoreReturnValue
  public String compile(List<Path> sources, List<String> options) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    List<String> all = new ArrayList<>(options);
    all.addAll(
        List.of(
            "-implicit:none",
            "-cp",
            String.join(
                File.pathSeparator,
                System.getProperty("java.class.path"),
                path("library.jar"),
                path("out"))));
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(output, files, null, all, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(new HopcheckProcessor()));
      boolean passed = task.call();
      assertWithMessage("%s", output).that(passed).isEqualTo(!output.toString().contains("error"));
    }
    assertThat(output.toString()).doesNotContain("[hopcheck:internal]");
    return output.toString();
  }

  public String path(String name) {
    return root.resolve(name).toString();
  }

  Path report(String name) {
    return root.resolve("reports").resolve(name);
  }

  List<String> reports() {
    return Stream.of(root.resolve("reports").toFile().list()).sorted().toList();
  }

  Document page(String name) throws IOException {
    return Jsoup.parse(report(name + ".html"));
  }

  public JsonObject json(String name) throws IOException {
    return JsonParser.parseString(Files.readString(report(name))).getAsJsonObject();
  }

  /** Returns the results of the SARIF log. */
  List<JsonObject> findings() throws IOException {
    return json("hopcheck.sarif")
        .getAsJsonArray("runs")
        .get(0)
        .getAsJsonObject()
        .getAsJsonArray("results")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }
}
