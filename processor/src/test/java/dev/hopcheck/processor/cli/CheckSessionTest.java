package dev.hopcheck.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code watch} does at each save. */
class CheckSessionTest {
  @TempDir Path folder;
  private final StringWriter text = new StringWriter();
  private ProofCompiler compiler;
  private CheckSession session;
  private SourceFinder finder;

  @BeforeEach
  void open() throws IOException {
    Path reports = folder.resolve("reports");
    PrintWriter out = new PrintWriter(text);
    Map<String, String> options = Map.of("hopcheck.reports", reports.toString());
    compiler = new ProofCompiler(new CheckArguments(List.of(), List.of(), reports, options), out);
    session = new CheckSession(compiler, out);
    finder = new SourceFinder(List.of(folder));
  }

  @AfterEach
  void close() throws IOException {
    compiler.close();
  }

  private void write(String name, String source) throws IOException {
    Files.writeString(folder.resolve(name + ".java"), source);
  }

  private String check(boolean passes) throws Misuse, IOException {
    text.getBuffer().setLength(0);
    boolean passed = session.check(finder.find());
    assertWithMessage("passes after:\n%s", text).that(passed).isEqualTo(passes);
    return text.toString();
  }

  @Test
  void checksWhatUsesAChangeAndSumsUpAll() throws Exception {
    write("A", Dice.proof("A", "Middle.COUNT"));
    write("B", Dice.proof("B", "3"));
    write("Middle", "interface Middle { int COUNT = Faces.COUNT; }");
    write("Numbers", "interface Faces { int COUNT = 3; }");
    assertThat(check(true)).contains("2 proved;");

    write("Numbers", "interface Faces { int COUNT = 2; }");
    String broken = check(false);
    assertThat(broken).contains("1 proved, 1 failed;");
    assertThat(broken).doesNotContain("B proved");

    write("B", Dice.proof("B", "1 + 2"));
    assertThat(check(false).lines().toList().get(1)).startsWith("1 proved, 1 failed;");

    write("Numbers", "interface Renamed { int COUNT = 3; }");
    assertThat(check(false)).contains("cannot find symbol");
    write("B", Dice.proof("B", "2 + 1"));
    assertThat(check(false)).contains("cannot find symbol");
    write("More", "interface Faces { int COUNT = 3; }");
    assertThat(check(true)).contains("2 proved;");

    Files.delete(folder.resolve("B.java"));
    assertThat(check(true)).contains("1 proved;");
    assertThat(Files.exists(folder.resolve("reports/B.html"))).isFalse();
  }

  @Test
  void aSyntaxErrorWithdrawsTheReportsOfItsSource() throws Exception {
    write("A", Dice.proof("A", "3"));
    write("B", Dice.proof("B", "3"));
    assertThat(check(true)).contains("2 proved;");
    write("A", Dice.proof("A", "3 +"));
    assertThat(check(false)).contains("Nothing is checked");
    assertThat(Files.exists(folder.resolve("reports/A.html"))).isFalse();
    assertThat(Files.readString(folder.resolve("reports/index.html"))).doesNotContain("A.html");
    assertThat(Files.exists(folder.resolve("reports/B.html"))).isTrue();
    write("A", Dice.proof("A", "3"));
    assertThat(check(true)).contains("2 proved;");
    assertThat(Files.exists(folder.resolve("reports/A.html"))).isTrue();
  }

  @Test
  void aGeneratedNameIsAUseOfItsOrigin() throws Exception {
    write("A", Dice.proof("A", "3"));
    write("B", Dice.proof("B", "3"));
    write("User", "class User { Object game = AGames.fair(); }");
    assertThat(check(true)).contains("2 proved;");
    write("A", Dice.proof("A", "3").replace("Fair", "Even"));
    assertThat(check(false)).contains("User.java:1: error");
  }

  @Test
  void theClassesAndCompilersOfOldChecksAreCollected() throws Exception {
    long loaders = instancesOf("load.ProofLoader");
    long compilations = instancesOf("build.CompilationListener");
    Path file = FirstProof.write(folder);
    int saves = 6;
    for (int i = 0; i < saves; i++) {
      // The lines move, so the cache has no answer.
      Files.writeString(file, "\n" + Files.readString(file));
      assertThat(check(true)).contains("1 proved;");
    }
    assertThat(instancesOf("load.ProofLoader") - loaders).isLessThan(saves / 2);
    assertThat(instancesOf("build.CompilationListener") - compilations).isLessThan(saves / 2);
  }

  /** Counts the objects of one of the processor's classes that survive a full collection. */
  private static long instancesOf(String name) throws JMException {
    Object histogram =
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcClassHistogram",
                new Object[] {null},
                new String[] {String[].class.getName()});
    assertThat(histogram.toString()).contains(CheckSession.class.getName());
    return histogram
        .toString()
        .lines()
        .filter(line -> line.strip().endsWith(" dev.hopcheck.processor." + name))
        .mapToLong(line -> Long.parseLong(line.strip().split("\\s+", -1)[1]))
        .sum();
  }
}
