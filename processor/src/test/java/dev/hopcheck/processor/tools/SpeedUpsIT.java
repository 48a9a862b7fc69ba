package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.tools.Project.JDK;
import static dev.hopcheck.processor.tools.Project.SOUND;

import dev.hopcheck.processor.tools.Project.Result;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the cache and the cores may not change, where it takes a JVM of its own to see. */
class SpeedUpsIT {
  /** Each game has thousands of states, which is enough for the spare cores to start. */
  private static final String SETS =
      """
      interface Bag { void add(@Range(min = 0, max = 12) int x); boolean has(@Range(min = 0, max = 12) int x); }
      @Oracle final class Masked implements Bag {
        int mask;
        public void add(int x) { mask |= 1 << x; }
        public boolean has(int x) { return (mask >> x & 1) == 1 && Sample.bit(); }
      }
      abstract class Kept implements Bag {
        final java.util.Set<Integer> set = new java.util.HashSet<>();
        public void add(int x) { set.add(x); }
        public boolean has(int x) { return set.contains(x) && !Sample.bit(); }
      }
      @Oracle final class Sound extends Kept {}
      @Oracle final class Leaks extends Kept {
        public boolean has(int x) { return super.has(x) || (set.size() == 7 && x == 12); }
      }
      @Oracle final class Throws extends Kept {
        public void add(int x) { set.add(x); set.remove(x / (7 - set.size()) + 99); }
      }
      @GameHop(from = Masked.class, to = Sound.class) final class TooLarge {}
      @GameHop(from = Masked.class, to = Sound.class, queries = 7) final class Holds {}
      @GameHop(from = Masked.class, to = Leaks.class) final class Differs {}
      @GameHop(from = Masked.class, to = Throws.class) final class Breaks {}
      """;

  @Test
  void theNumberOfCoresShowsInNoMessage(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    project.source("src", "Sets", SETS);
    List<String> outputs = new ArrayList<>();
    for (int cores : List.of(1, 4)) {
      Result result =
          project
              .compile(
                  "-J-XX:ActiveProcessorCount=" + cores,
                  "-Ahopcheck.cache=false",
                  "-Ahopcheck.prover=false",
                  "-Ahopcheck.maxWork=3500000")
              .fails()
              .says("Holds proved", "8 queries tell", "/ by zero", "more than 3500000 steps");
      outputs.add(result.output().replaceAll("hopcheck: still checking.*\\R", ""));
    }
    // The limit's message names the very queries at which the work ran out.
    assertThat(outputs.get(0)).containsMatch("on add\\(.*: more than 3500000 steps");
    assertThat(outputs.get(1)).isEqualTo(outputs.get(0));
  }

  @Test
  void anotherBuildOfHopcheckChecksAgain(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    project.proof("src");
    project.faces("src", SOUND);
    project.compile().proves();
    Path cached = folder.resolve("out/META-INF/hopcheck-cache/demo.Same.verdict");
    String before = Files.readString(cached);

    Path other = Files.copy(Path.of(Project.JAR), folder.resolve("other.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(other)) {
      Files.writeString(jar.getPath("patched"), "the version is the same");
    }
    // The proof is not even compiled again.
    project.source("src", "Unrelated", "final class Unrelated {}");
    project
        .compile(JDK, List.of("src/demo/Unrelated.java"), "-processorpath", other.toString())
        .proves();
    assertThat(Files.readString(cached)).isNotEqualTo(before);
  }

  @Test
  void javacWithManyProofsDoesWithoutTheOptimisingCompiler(@TempDir Path folder)
      throws IOException {
    Project project = new Project(folder);
    project.proof("src");
    project.faces("src", SOUND);
    for (int i = 0; i < 7; i++) {
      project.source(
          "src",
          "Same" + i,
          "@GameHop(from = Plain.class, to = Other.class) final class Same" + i + " {}");
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                JDK.resolve("bin/javac").toString(),
                "-J-XX:ActiveProcessorCount=2",
                "-J-XX:+PrintCompilation",
                "-cp",
                Project.JAR,
                "-processorpath",
                Project.JAR,
                "-d",
                "out"));
    command.addAll(project.sources("src"));
    project.run(command, Map.of()).proves().says("Excluding compile");
  }
}
