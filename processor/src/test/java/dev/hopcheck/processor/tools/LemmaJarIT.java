package dev.hopcheck.processor.tools;

import static dev.hopcheck.processor.tools.Project.BROKEN;
import static dev.hopcheck.processor.tools.Project.JAR;
import static dev.hopcheck.processor.tools.Project.JDK;
import static dev.hopcheck.processor.tools.Project.SOUND;
import static dev.hopcheck.processor.tools.Project.path;

import dev.hopcheck.processor.tools.Project.Result;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lemma whose jar was built with the processor switched off. */
class LemmaJarIT {
  @Test
  void isVettedAndCheckedWhereItIsUsed(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    project.source(
        "lib",
        "Lemma",
        """
        import dev.hopcheck.proof.*;
        @GameHop public record Lemma() {
          public interface Die { int roll(); }
          @Oracle public record Plain() implements Die { public int roll() { return Sample.below(3); } }
          @Oracle public record Other() implements Die { public int roll() { return Sample.below(Faces.count()); } }
          public static Claim<Die> claim() { return Claim.of(LemmaGames.plain(), LemmaGames.other()); }
          Proof<Die> proof() { return Proof.of(claim()).qed(); }
        }""");
    project.faces("lib", SOUND);
    project
        .javac(
            JDK,
            project.sources("lib"),
            "-proc:only",
            "-cp",
            JAR,
            "-processorpath",
            JAR,
            "-s",
            "lib")
        .passes();
    project.source(
        "src",
        "Goal",
        """
        import dev.hopcheck.proof.*;
        @GameHop record Goal() {
          Proof<?> proof() { return Proof.of(Lemma.claim()).using(new Lemma()).qed(); }
        }""");

    against(project, "" + SOUND).proves();
    against(project, "" + BROKEN).refutes().says("lemma Lemma");
    against(project, "System.nanoTime() == 0 ? 2 : 3")
        .fails()
        .says("Goal.java:4: error: [hopcheck:forbidden] System.nanoTime", "demo.Faces.count(");
  }

  private static Result against(Project project, String faces) throws IOException {
    project.source("lib", "Faces", "class Faces { static int count() { return " + faces + "; } }");
    project.jar("lib");
    return project.compile("-cp", path(JAR, "lib.jar"));
  }
}
