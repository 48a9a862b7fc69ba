package dev.hopcheck.processor.tools;

import static dev.hopcheck.processor.tools.Project.BROKEN;
import static dev.hopcheck.processor.tools.Project.JAR;
import static dev.hopcheck.processor.tools.Project.SOUND;
import static dev.hopcheck.processor.tools.Project.path;

import dev.hopcheck.processor.tools.Project.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A game whose constructor Lombok writes. */
class LombokIT {
  private static String lombok;

  private Project project;

  @BeforeAll
  static void fetch(@TempDir Path folder) throws IOException {
    lombok = Artifacts.classPath(folder, "org.projectlombok:lombok:1.18.48");
  }

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    project.proof("src");
    project.source(
        "src",
        "Other",
        """
        @Oracle @lombok.RequiredArgsConstructor final class Other implements Die {
          private final int faces;
          public int roll() { return Sample.below(faces); }
        }""");
    project.source(
        "src",
        "Same",
        """
        import dev.hopcheck.proof.*;
        @GameHop record Same() {
          Proof<Die> proof() { return Proof.of(Claim.of(PlainGames.plain(), OtherGames.other(Faces.count()))).qed(); }
        }""");
  }

  private Result compile(String processors, String... options) throws IOException {
    List<String> all =
        new ArrayList<>(
            List.of("-cp", path(JAR, lombok), "-processorpath", processors, "-d", "out"));
    all.addAll(List.of(options));
    return project.javac(Project.JDK, project.sources("src"), all.toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void inEitherOrderOnTheProcessorPath(boolean lombokFirst) throws IOException {
    String processors = lombokFirst ? path(lombok, JAR) : path(JAR, lombok);
    project.faces("src", SOUND);
    compile(processors, "-Werror", "-Xplugin:Hopcheck requireProved").proves();
    project.faces("src", BROKEN);
    compile(processors).refutes();
  }

  @Test
  void thePluginsArgumentFailsABuildWithOnlyLombokThere() throws IOException {
    project.proof("src");
    project.faces("src", BROKEN);
    compile(lombok, "-Xplugin:Hopcheck requireProved").fails().says("plug-in not found: Hopcheck");
  }

  @Test
  void aProofIsCheckedThoughLombokNeverRuns() throws IOException {
    project.proof("src");
    project.faces("src", BROKEN);
    project.source("src", "Note", "@lombok.ToString class Note {}");
    compile(JAR).refutes();
  }
}
