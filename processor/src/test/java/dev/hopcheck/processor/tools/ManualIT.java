package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.processor.Tools;
import dev.hopcheck.processor.tools.ManualPage.Block;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The code in the README and the docs compiles, and the output that they show is what it prints.
 */
class ManualIT {
  private static final Path ROOT = Path.of("..");
  private static final List<String> LIBRARY_THEOREMS =
      List.of(
          "BlockCipherCtrIsIndRand",
          "CounterCipherIsPrf",
          "CtrIsIndRand",
          "PrpIsPrf",
          "SwitchingLemma",
          "UniformBlocksArePads");

  static Stream<ManualPage> pages() throws IOException {
    List<ManualPage> pages = new ArrayList<>(List.of(ManualPage.of(ROOT.resolve("README.md"))));
    for (Path file : files("docs", ".md")) {
      pages.add(ManualPage.of(file));
    }
    return pages.stream();
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      return files
          .filter(
              file ->
                  file.toString().endsWith(ending)
                      && !file.toString().contains(File.separator + "target" + File.separator))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachExcerptIsFromASourceThatTheBuildCompiles(ManualPage page) throws IOException {
    List<String> sources = new ArrayList<>();
    for (Path file : files("examples", ".java")) {
      sources.add(Files.readString(file));
    }
    for (Block block : page.blocks()) {
      boolean java = block.language().equals("java");
      assertWithMessage("Java or output in a block of no language:\n%s", block.content())
          .that(
              block.language().isEmpty()
                  && Pattern.compile("(?m)[;{]$|hopcheck:").matcher(block.content()).find())
          .isFalse();
      if (java && block.name().isEmpty()) {
        assertWithMessage(
                "this is in no source under examples, such as ManualTest.java:\n%s",
                block.content())
            .that(
                sources.stream().anyMatch(source -> ManualPage.isExcerpt(block.content(), source)))
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachFileIsCompiledAndPrintsWhatIsShown(ManualPage page, @TempDir Path folder)
      throws IOException {
    Project project = new Project(folder);
    Set<String> uncompiled = new TreeSet<>();
    String latest = "";
    for (Block block : page.blocks()) {
      if (block.language().equals("java") && block.name().isPresent()) {
        latest = block.name().get();
        assertWithMessage("replaced before it was compiled")
            .that(uncompiled)
            .doesNotContain(latest);
        project.write(latest, block.content());
        uncompiled.add(latest);
      } else if (block.language().equals("diff")) {
        latest = block.name().orElse(latest);
        project.write(
            latest, ManualPage.patched(Files.readString(folder.resolve(latest)), block.content()));
        uncompiled.add(latest);
      } else if (block.language().equals("console")) {
        assertThat(transcript(project, block.content())).isEqualTo(block.content());
        List<String> commands =
            block
                .content()
                .lines()
                .filter(line -> line.matches("\\$ (javac|java -jar \\S+ check) .*"))
                .toList();
        uncompiled.removeIf(
            name ->
                commands.stream()
                    .anyMatch(
                        line ->
                            line.contains(" " + name)
                                || line.contains(" *.java")
                                || line.endsWith(" .")));
      }
    }
    assertWithMessage("files that no console block compiles").that(uncompiled).isEmpty();
  }

  /** Maven builds the examples after this module, so a page that imports them gets its own. */
  private static void compileLibrary(Project project) throws IOException {
    List<Path> sources = new ArrayList<>(files("examples/definitions/src/main", ".java"));
    // These need JSpecify, which is not in the jar.
    sources.removeIf(file -> file.endsWith("package-info.java"));
    for (String theorem : LIBRARY_THEOREMS) {
      sources.addAll(files("examples/textbook/src/main", File.separator + theorem + ".java"));
    }
    project
        .javac(
            Project.JDK,
            sources.stream().map(file -> file.toAbsolutePath().toString()).toList(),
            "-encoding",
            "UTF-8",
            "-cp",
            Project.JAR,
            "-processorpath",
            Project.JAR,
            "-d",
            "lib")
        .passes();
  }

  /** Runs the commands. The jar and the library are wherever this build has them. */
  private static String transcript(Project project, String console) throws IOException {
    Map<String, String> environment =
        Map.of(
            "JAR",
            Project.JAR,
            "LIB",
            Project.path(Project.JAR, "lib"),
            "PATH",
            Project.path(Project.JDK.resolve("bin").toString(), System.getenv("PATH")));
    StringBuilder out = new StringBuilder();
    for (String line : console.lines().filter(one -> one.startsWith("$ ")).toList()) {
      out.append(line).append('\n');
      if (line.startsWith("$ LIB=")) {
        compileLibrary(project);
      } else if (!line.startsWith("$ JAR=")) {
        String command =
            line.substring(2)
                .replaceFirst("^javac ", "javac -J" + String.join(" -J", Project.QUICK) + " ");
        project
            .run(List.of(Tools.find("sh").toString(), "-c", command), environment)
            .output()
            .lines()
            .filter(one -> !one.startsWith("hopcheck: still checking"))
            .forEach(one -> out.append(one).append('\n'));
      }
    }
    return out.toString();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsSomewhere(ManualPage page) throws IOException {
    assertThat(page.deadLinks()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a(1); b(); // note | true",
        "a(2); b(); | false",
        "a(1); c(); | false",
        "a(1);~// ...~c(); | true",
        "c();~// ...~a(1); | false",
        "// ... | false"
      })
  void anExcerptMayLeaveOutOnlyWhatItSays(String block, boolean expected) {
    assertThat(ManualPage.isExcerpt(block.replace('~', '\n'), "a(1);\n/** B. */ b();\nc();"))
        .isEqualTo(expected);
  }
}
