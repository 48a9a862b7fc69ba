package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.tools.Project.BROKEN;
import static dev.hopcheck.processor.tools.Project.SOUND;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hopcheck.processor.tools.Project.Result;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's build script under Gradle 8, with the build cache on. */
class Gradle8IT {
  private static final String REPORT = "proofs/build/reports/hopcheck/demo.Same.json";
  private static final String TEST_REPORT = "proofs/build/reports/hopcheck-test/demo.Again.json";
  private static final String FACES = "faces/src/main/java";

  @TempDir Path folder;
  private Process engine;

  private void start() throws IOException {
    String gradle =
        Artifacts.classPath(folder.resolve("tools"), "dev.gradleplugins:gradle-api:8.11.1");
    List<String> command = new ArrayList<>(List.of(Project.JDK.resolve("bin/java").toString()));
    command.addAll(Project.QUICK);
    for (String opened :
        List.of("lang", "lang.invoke", "util", "util.concurrent.atomic", "nio.charset", "net")) {
      command.add("--add-opens=java.base/java." + opened + "=ALL-UNNAMED");
    }
    for (String opened : List.of("api", "util")) {
      command.add("--add-opens=jdk.compiler/com.sun.tools.javac." + opened + "=ALL-UNNAMED");
    }
    Path main = Path.of("src/test/resources/tools/GradleEngine.java").toAbsolutePath();
    command.addAll(
        List.of(
            "-cp",
            gradle,
            main.toString(),
            main.resolveSibling("IncrementalCompileTask.java").toString()));
    engine =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
  }

  @AfterEach
  void stop() {
    if (engine != null) {
      engine.destroyForcibly().onExit().join();
    }
  }

  private Result gradle(String tasks) throws IOException {
    engine.outputWriter(UTF_8).append(tasks + "\n").flush();
    BufferedReader lines = engine.inputReader(UTF_8);
    StringBuilder output = new StringBuilder();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.matches("status \\d")) {
        return new Result(line.endsWith("0") ? 0 : 1, output.toString());
      }
      output.append(line).append('\n');
    }
    throw new AssertionError("Gradle has ended: " + output);
  }

  /** Returns the manual's blocks of Groovy, with the jar in place of each artifact. */
  private static String manualsScript() throws IOException {
    StringBuilder script = new StringBuilder();
    String[] parts = Files.readString(Path.of("../docs/setup.md")).split("```groovy\n", -1);
    for (int i = 1; i < parts.length; i++) {
      script.append(parts[i], 0, parts[i].indexOf("```"));
    }
    return script.toString().replaceAll("'dev\\.hopcheck:[^']*'", "files(hopcheck)");
  }

  @Test
  void reportsComeBackFromTheCacheAndALibraryNeedsApi() throws IOException {
    Project project = new Project(folder);
    project.write("settings.gradle", "include 'faces', 'games', 'proofs'\n");
    project.write("build.gradle", "subprojects { ext.hopcheck = '%s' }".formatted(Project.JAR));
    project.write("faces/build.gradle", manualsScript());
    project.write("games/build.gradle", manualsScript() + "dependencies { api project(':faces') }");
    project.write(
        "proofs/build.gradle",
        manualsScript() + "dependencies { implementation project(':games') }");
    project.faces(FACES, SOUND);
    project.source(
        "games/src/main/java",
        "Rules",
        "class Rules { static int faces() { return Faces.count(); } }");
    project.proof("proofs/src/main/java");
    project.other("proofs/src/main/java", "Rules.faces()");
    project.source(
        "proofs/src/test/java",
        "Again",
        "@GameHop(from = Other.class, to = Plain.class) class Again {}");
    start();

    gradle("testClasses").proves();
    gradle("clean").passes();
    gradle("testClasses").passes().says("4 actionable tasks: 4 from cache");
    assertThat(project.verdict(REPORT)).isEqualTo("proved");
    assertThat(project.verdict(TEST_REPORT)).isEqualTo("proved");

    project.faces(FACES, BROKEN);
    gradle("classes").refutes();
    assertThat(project.verdict(REPORT)).isEqualTo("failed");
    project.faces(FACES, SOUND);
    gradle("classes").passes().says("3 actionable tasks: 3 from cache");
    assertThat(project.verdict(REPORT)).isEqualTo("proved");

    project.write(
        "games/build.gradle",
        manualsScript() + "dependencies { implementation project(':faces') }");
    gradle("classes").fails().says("demo.Faces is not on the class path");
  }
}
