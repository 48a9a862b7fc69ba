package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.hopcheck.processor.tools.Project.BROKEN;
import static dev.hopcheck.processor.tools.Project.JAR;
import static dev.hopcheck.processor.tools.Project.SOUND;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hopcheck.processor.tools.Project.Result;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code java -jar hopcheck-all.jar}, as the processes that a user starts. */
class CommandIT {
  private Project project;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    project = new Project(Files.createDirectory(folder.resolve("my proofs")));
    project.proof("src");
  }

  private static List<String> java(String... arguments) {
    List<String> command = new ArrayList<>(List.of(Project.JDK.resolve("bin/java").toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  @Test
  void aRuntimeWithNoCompilerSaysSo() throws IOException {
    String modules = "--limit-modules=java.base,java.management";
    Result result = project.run(java(modules, "-jar", JAR, "check", "src"), Map.of());
    assertThat(result.says("has no compiler").status()).isEqualTo(2);
  }

  @Test
  void theFirstCheckLeavesAnArchiveThatTheNextOneUses() throws Exception {
    Path archives = project.root().resolve("caches/hopcheck");
    Map<String, String> caches = Map.of("XDG_CACHE_HOME", archives.getParent().toString());
    project.library(SOUND);
    project.run(java("-jar", JAR, "check", "-cp", "lib.jar", "src"), caches).proves();
    for (int tenths = 0; !holdsOnlyArchives(archives); tenths++) {
      assertWithMessage("tenths of a second").that(tenths).isLessThan(1500);
      Thread.sleep(100);
    }
    project.library(BROKEN);
    List<String> command =
        java("-XX:+UseG1GC", "-verbose:class", "-jar", JAR, "check", "-cp", "lib.jar", "src");
    Result result = project.run(command, caches).refutes();
    assertThat(result.status()).isEqualTo(1);
    assumeTrue(result.output().contains("shared objects file"), "this JVM shares no classes");
    result.says("HopcheckProcessor source: shared objects file");
  }

  private static boolean holdsOnlyArchives(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.allMatch(file -> file.toString().endsWith(".jsa"));
    }
  }

  @Test
  void watchOutlivesMistakesAndNotItsLauncher() throws Exception {
    project.faces("src", SOUND);
    String endless = "=1000000000000000";
    Process watch =
        project.start(
            java(
                "-jar",
                JAR,
                "watch",
                "--max-loops" + endless,
                "--max-work" + endless,
                "--max-seconds" + endless,
                "src"),
            Map.of());
    // Whatever goes wrong, the reading below comes to an end.
    var unused =
        watch
            .onExit()
            .orTimeout(3, TimeUnit.MINUTES)
            .exceptionally(late -> watch.destroyForcibly());
    try {
      BufferedReader output = watch.inputReader(UTF_8);
      assertThat(until(output, "Waiting")).contains("1 proved;");
      save("class Faces {");
      assertThat(until(output, "Waiting")).contains("Faces.java:1: error");
      save("class Faces { static int count() { return 2; } }");
      assertThat(until(output, "Waiting")).contains("1 failed;");
      save("class Faces { static int count() { while (true) {} } }");
      assertThat(until(output, "-- ")).doesNotContain("proved");
      save("class Faces { static int count() { return 3; } }");
      assertThat(until(output, "Waiting")).containsMatch("(?s)given up.*1 proved;");

      ProcessHandle worker = watch.children().findFirst().orElseThrow();
      // Unlike the process's own method, this leaves its output open.
      watch.toHandle().destroyForcibly();
      assertWithMessage("what %s prints before it ends", worker).that(output.readLine()).isNull();
    } finally {
      watch.descendants().forEach(ProcessHandle::destroyForcibly);
      watch.destroyForcibly().waitFor();
    }
  }

  /** Saves as many editors do, by renaming a draft. */
  private void save(String code) throws IOException {
    project.write("src/demo/Faces.java~", "package demo; " + code);
    Path file = project.root().resolve("src/demo/Faces.java");
    Files.move(file.resolveSibling("Faces.java~"), file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static String until(BufferedReader output, String start) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String line = ""; !line.startsWith(start); text.append(line).append('\n')) {
      line = output.readLine();
      assertWithMessage("the line after:\n%s", text).that(line).isNotNull();
    }
    return text.toString();
  }
}
