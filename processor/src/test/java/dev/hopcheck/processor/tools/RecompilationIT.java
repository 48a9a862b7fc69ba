package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.tools.Project.BROKEN;
import static dev.hopcheck.processor.tools.Project.JAR;
import static dev.hopcheck.processor.tools.Project.JDK;
import static dev.hopcheck.processor.tools.Project.SOUND;
import static dev.hopcheck.processor.tools.Project.path;

import dev.hopcheck.processor.tools.Project.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plain javac, on part of the sources of a project that has passed once. */
class RecompilationIT {
  private static final String REPORT = "reports/demo.Same.json";

  private Project project;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    project.proof("src");
    project.faces("src", SOUND);
    project.compile().proves();
  }

  private Result only(String name, String... options) throws IOException {
    List<String> files = new java.util.ArrayList<>(List.of(options));
    files.add("src/demo/" + name + ".java");
    return project.compile(JDK, files, "-cp", path(JAR, "out"));
  }

  @Test
  void aChangedOracleHasItsProofCheckedAgain() throws IOException {
    project.other("src", "2");
    only("Other").refutes();
    assertThat(project.verdict(REPORT)).isEqualTo("failed");
    only("Other").refutes();
    only("Plain").fails().says("hopcheck:");
    project.other("src", "Faces.count()");
    project
        .compile(
            JDK, List.of("src/demo/Other.java", "src/demo/Plain.java"), "-cp", path(JAR, "out"))
        .proves();
    assertThat(project.verdict(REPORT)).isEqualTo("proved");
  }

  @Test
  void soHasAHelperWithNoAnnotationAndNothingElse() throws IOException {
    project.source("src", "Unrelated", "final class Unrelated {}");
    assertThat(only("Unrelated", "-Werror").passes().output()).isEmpty();
    assertThat(project.has("out/demo/Unrelated.class")).isTrue();
    assertThat(project.verdict(REPORT)).isEqualTo("proved");
    project.faces("src", BROKEN);
    only("Faces").refutes();
  }

  @Test
  void soHasAConstantThatJavacCopied() throws IOException {
    project.constant("src", SOUND);
    project.other("src", "Faces.COUNT");
    project.compile().proves();
    project.constant("src", BROKEN);
    only("Faces").fails().says("demo.Faces.COUNT has changed since demo.Other was compiled");
    assertThat(project.verdict(REPORT)).isEqualTo("unknown");
    project.compile().refutes();
  }

  @Test
  void aSourceThatImportsAStateRecordCompilesOverItsOldClasses() throws IOException {
    String source =
        """
        import demo.OtherGames.OtherState;
        @Oracle final class Other implements Die {
          int %s;
          public int roll() { return Sample.below(%d); }
          static int size(OtherState state) { return state.%1$s(); }
        }""";
    project.source("src", "Other", source.formatted("first", SOUND));
    project.compile().proves();
    project.source("src", "Other", source.formatted("first", BROKEN));
    only("Other").refutes();
    project.source("src", "Other", source.formatted("second", SOUND));
    if (Runtime.version().feature() < 23) {
      only("Other").fails().says("OtherGames, from an earlier run");
    }
    only("Other").proves();
  }

  @Test
  void theReportOfAProofThatIsGoneGoesToo() throws IOException {
    project.write("reports/notes.json", "{\"source\": \"nowhere\"}");
    project.source("src", "Kept", "@GameHop(from = Plain.class, to = Other.class) class Kept {}");
    project.source("src", "Same", "final class Same {}");
    project.compile().proves();
    assertThat(project.has(REPORT)).isFalse();
    assertThat(project.verdict("reports/demo.Kept.json")).isEqualTo("proved");

    Files.delete(project.root().resolve("src/demo/Kept.java"));
    project.compile("-d", "fresh").passes();
    assertThat(project.root().resolve("reports").toFile().list())
        .asList()
        .containsExactly("notes.json");
  }

  @Test
  void aProofThatNoLongerCompilesIsNoLongerProved() throws IOException {
    project.other("src", "undefined");
    assertThat(project.compile().fails().says("1 error").output()).doesNotContain("hopcheck");
    assertThat(project.verdict(REPORT)).isEqualTo("unknown");
  }
}
