package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.tools.Project.BROKEN;
import static dev.hopcheck.processor.tools.Project.JAR;
import static dev.hopcheck.processor.tools.Project.JDK;
import static dev.hopcheck.processor.tools.Project.SOUND;
import static dev.hopcheck.processor.tools.Project.path;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hopcheck.processor.tools.Project.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways to call javac. Every project lies in a folder with a space in its name. */
class JavacIT {
  private static final String REPORT = "reports/demo.Same.json";

  private Project project;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    project = new Project(folder.resolve("my proofs"));
    project.proof("src");
    project.faces("src", SOUND);
  }

  /** Returns the failing run. */
  private Result tellsSoundFromBroken(Callable<Result> build) throws Exception {
    build.call().proves();
    project.faces("src", BROKEN);
    return build.call().refutes();
  }

  private static Path jdk25() throws IOException {
    Path home = Path.of("/usr/lib/jvm");
    Optional<Path> found = Optional.ofNullable(System.getenv("JDK25_HOME")).map(Path::of);
    if (found.isEmpty() && Files.isDirectory(home)) {
      try (Stream<Path> jdks = Files.list(home)) {
        found =
            jdks.filter(jdk -> jdk.getFileName().toString().matches(".*\\b25\\b.*"))
                .filter(jdk -> Files.exists(jdk.resolve("bin/javac")))
                .findFirst();
      }
    }
    assumeTrue(found.isPresent(), "no JDK 25; set JDK25_HOME");
    return found.get();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-g:none", "-Xlint:all -Werror", "-J-Duser.language=tr -J-Duser.country=TR"})
  void withOptions(String options) throws Exception {
    tellsSoundFromBroken(() -> project.compile(options.split(" "))).says("Same.java:2:");
    assertThat(project.verdict(REPORT)).isEqualTo("failed");
  }

  @Test
  void onJdk25() throws Exception {
    Path jdk = jdk25();
    project.source(
        "src",
        "Other",
        """
        @Oracle final class Other implements Die {
          sealed interface Shape {}
          record Faced(int n) implements Shape {}
          enum Flat implements Shape { COIN }
          public int roll() {
            Shape shape = java.util.List.<Shape>of(new Faced(Faces.count())).reversed().getFirst();
            return Sample.below(switch (shape) { case Faced(int n) -> n; case Flat.COIN -> 2; });
          }
        }""");
    tellsSoundFromBroken(
        () -> project.compile(jdk, project.sources("src"), "-Xlint:all", "-Werror"));
  }

  @Test
  void falseHopsThatSwitchOnPatterns() throws IOException {
    List<String> names = List.of("SwitchNull", "SwitchGuard", "SwitchConstants");
    for (String name : names) {
      Path claim = Path.of("src/test/resources/claims/near-misses", name + ".java");
      project.write("claims/" + name + ".java", Files.readString(claim));
    }
    Result result = project.compile(jdk25(), project.sources("claims"), "-Ahopcheck.reports=r");
    assertThat(result.output()).doesNotContain("[hopcheck:internal]");
    for (String name : names) {
      assertThat(project.verdict("r/" + name + ".json")).isAnyOf("checked", "failed");
    }
  }

  @Test
  void provesNewerJavaAndNotItsNearMisses() throws IOException {
    String source = Files.readString(Path.of("src/test/resources/prover/NewerJava.java"));
    project.write("claims/NewerJava.java", source);
    project.compile(jdk25(), project.sources("claims"), "-Ahopcheck.reports=r");
    for (String name : List.of("Ends", "Labels")) {
      assertThat(project.verdict("r/" + name + ".json")).isEqualTo("proved");
    }
    for (String name : List.of("EndsOfNothing", "LabelsWithoutNull")) {
      assertThat(project.verdict("r/" + name + ".json")).isEqualTo("checked");
    }
  }

  @Test
  void withPreviewFeatures() throws Exception {
    assumeTrue(Runtime.version().feature() == 17, "patterns in a switch are a preview in JDK 17");
    project.other("src", "switch ((Object) Faces.count()) { case Integer n -> n; default -> 1; }");
    tellsSoundFromBroken(() -> project.compile("--enable-preview", "--release", "17"));
  }

  @Test
  void whereProcessingIsOffByDefault() throws IOException {
    Path jdk = jdk25();
    project
        .javac(jdk, project.sources("src"), "-cp", JAR, "-d", "out")
        .fails()
        .says("[hopcheck:not-checked]", "-proc:full");
    assertThat(project.has("out/demo/Same.class")).isFalse();
    project.javac(jdk, project.sources("src"), "-proc:full", "-cp", JAR, "-d", "out").proves();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-proc:only", "-proc:none"})
  void whereProcessingIsCutShortOnPurpose(String option) throws IOException {
    project.compile(option).passes().says("warning: [hopcheck:not-checked] demo.Same");
    assertThat(project.has(REPORT) ? project.verdict(REPORT) : "unknown").isEqualTo("unknown");
    project.compile(option, "-Werror").fails();
  }

  @Test
  void whereProcessingIsOffAndProofsAreRequired() throws IOException {
    String required = "-Ahopcheck.requireProved=true";
    project.write("more options", "-proc:none\n\"" + required + "\"\n");
    for (List<String> options :
        List.of(
            List.of("-proc:none", required),
            List.of("@more options"),
            List.of("-proc:none", "-Xplugin:Hopcheck requireProved"))) {
      project.compile(options.toArray(String[]::new)).fails().says("error: [hopcheck:not-checked]");
      assertThat(project.has("out/demo/Same.class")).isFalse();
    }
    project.compile("@more options", "-Ahopcheck.requireProved=false").passes();
    project.compile("-Xplugin:Hopcheck requireProofs").fails().says("[hopcheck:bad-option]");
  }

  @Test
  void withAnOldClassInTheDestinationAndABrokenOneInAJar() throws IOException {
    project.compile().proves();
    project.library(BROKEN);
    Files.delete(project.root().resolve("src/demo/Faces.java"));
    project.compile("-cp", path(JAR, "lib.jar")).refutes();
    project.compile("-cp", path(JAR, "lib.jar", "out")).refutes();
    project
        .compile("-cp", path(JAR, "out", "lib.jar"))
        .fails()
        .says("[hopcheck:not-checked]", "demo.Faces is left over");
  }

  @Test
  void aProofThatIsOnlyCheckedSaysSoEveryTimeEvenWithNoWarn() throws IOException {
    project.proofWithASize("src");
    String noProver = "-Ahopcheck.prover=false";
    project.compile(noProver, "-nowarn").passes().says("warning: [hopcheck:only-checked]");
    project
        .compile(JDK, List.of("src/demo/Faces.java"), noProver, "-cp", path(JAR, "out"), "-Werror")
        .fails()
        .says("[hopcheck:only-checked] in demo.Same");
  }

  @Test
  void whereAProofIsCompiledOnlyAsADependency() throws IOException {
    project.source(
        "src",
        "User",
        "@Oracle final class User implements Die { public int roll() { return new Same().hashCode(); } }");
    project
        .compile(JDK, List.of("src/demo/User.java"), "-sourcepath", "src")
        .fails()
        .says("[hopcheck:not-checked] demo.Same");
  }

  /**
   * Neither a package-info nor a source that is only read leaves a class, and neither is a fault.
   */
  @Test
  void withSourcesThatLeaveNoClass() throws IOException {
    project.write("src/demo/package-info.java", "package demo;");
    project.library(BROKEN);
    Files.delete(project.root().resolve("src/demo/Faces.java"));
    project.source("more", "Unused", "class Unused {}");
    project.source("src", "User", "class User { Unused unused; }");
    project.compile("-cp", path(JAR, "lib.jar"), "-sourcepath", "more", "-implicit:none").refutes();
  }

  @Test
  void underTheEclipseCompiler() throws Exception {
    List<String> command = new ArrayList<>(List.of(JDK.resolve("bin/java").toString()));
    command.addAll(Project.QUICK);
    command.addAll(List.of("-jar", Project.jarOf("org.eclipse.jdt.internal.compiler.batch.Main")));
    command.addAll(List.of("-17", "-cp", JAR, "-processorpath", JAR, "-d", "out", "src"));
    project.run(command, Map.of()).fails().says("[hopcheck:not-checked]", "only javac");
  }

  @Test
  void withARuntimeOfAnotherVersion() throws IOException {
    project.write(
        "old/Version.java",
        "package dev.hopcheck.internal.run;"
            + " public class Version { public static final String NUMBER = \"0.0.9\"; }");
    project.jar("old");
    project
        .compile("-cp", path("old.jar", JAR))
        .fails()
        .says("[hopcheck:not-checked]", "0.0.9", System.getProperty("hopcheck.version"));
  }

  @Test
  void inAModuleThatRequiresAnother() throws IOException {
    Files.delete(project.root().resolve("src/demo/Faces.java"));
    project.write(
        "src/module-info.java", "module proofs { requires dev.hopcheck.all; requires dice; }");
    project.other("src", "dice.Faces.count()");
    project.write("dice/module-info.java", "module dice { exports dice; }");
    for (int faces : List.of(SOUND, BROKEN)) {
      project.write(
          "dice/dice/Faces.java",
          "package dice; public class Faces { public static int count() { return %d; } }"
              .formatted(faces));
      project.jar("dice");
      Result result = project.compile("-cp", "none", "-p", path(JAR, "dice.jar"));
      Result unused = faces == SOUND ? result.proves() : result.refutes();
    }
  }

  @Test
  void twoModulesWithReportsRunTogether() throws IOException {
    project.write("src/module-info.java", "module one { requires dev.hopcheck.all; }");
    project.write("more/module-info.java", "module two { requires dev.hopcheck.all; }");
    project.write(
        "more/two/Main.java",
        """
        package two; %s
        @GameHop(from = Main.Zero.class, to = Main.Zero.class) public class Main {
          interface Q { int ask(); }
          @Oracle record Zero() implements Q { public int ask() { return 0; } }
          public static void main(String[] arguments) { System.out.println("it runs"); }
        }"""
            .formatted(Project.IMPORTS));
    // An earlier release has left its reports in the first module.
    project.compile("-p", JAR, "-d", "one", "-Ahopcheck.reports=one/hopcheck").proves();
    for (Map.Entry<String, String> module : Map.of("src", "one", "more", "two").entrySet()) {
      String out = module.getValue();
      project
          .javac(
              Project.JDK,
              project.sources(module.getKey()),
              "-p",
              JAR,
              "-processorpath",
              JAR,
              "-d",
              out)
          .proves()
          .says(out + "/hopcheck-reports/index.html");
      assertThat(project.has(out + "/hopcheck")).isFalse();
    }
    String java = Project.JDK.resolve("bin/java").toString();
    List<String> command =
        List.of(java, "-p", path(JAR, "one", "two"), "--add-modules", "one", "-m", "two/two.Main");
    project.run(command, Map.of()).passes().says("it runs");
  }

  @Test
  void withAClassFileThatIsTooNew() throws IOException {
    // javac reads only Faces, and so has nothing to say about the class behind it.
    Files.delete(project.root().resolve("src/demo/Faces.java"));
    project.source("lib", "Faces", "class Faces { static int count() { return Late.count(); } }");
    project.source("lib", "Late", "class Late { static int count() { return 3; } }");
    project.jar("lib");
    Path late = project.root().resolve("lib-classes/demo/Late.class");
    int next = Runtime.version().feature() + 1;
    for (int release : List.of(80, next)) {
      byte[] bytes = Files.readAllBytes(late);
      bytes[7] = (byte) (release + 44);
      Files.write(late, bytes);
      project
          .compile("-cp", path(JAR, "lib-classes"))
          .fails()
          .says("[hopcheck:not-checked]", "demo.Late is compiled for Java " + release)
          .says(release == next ? "the compiler runs on" : "this Hopcheck reads", "--release");
    }
  }

  @Test
  void besideAutoValue() throws Exception {
    project.source(
        "src",
        "Size",
        "@com.google.auto.value.AutoValue abstract class Size { abstract int faces(); }");
    project.other("src", "new AutoValue_Size(Faces.count()).faces()");
    String annotations = Project.jarOf("com.google.auto.value.AutoValue");
    String processor = Project.jarOf("com.google.auto.value.processor.AutoValueProcessor");
    tellsSoundFromBroken(
        () ->
            project.compile("-cp", path(JAR, annotations), "-processorpath", path(JAR, processor)));
  }

  @Test
  void withNoDestinationAgainAndAgain() throws Exception {
    Callable<Result> build =
        () -> project.javac(JDK, project.sources("."), "-cp", JAR, "-processorpath", JAR);
    tellsSoundFromBroken(build);
    assertThat(project.has("src/demo/Plain.class")).isTrue();
    assertThat(project.has("src/demo/Same.class")).isFalse();

    // The harness that the last run left still names the old games.
    project.source("src", "Same", "@GameHop(from = Plain.class, to = Plain.class) class Same {}");
    build.call().fails().says("SameHarness.java, from an earlier run");
    build.call().proves();
  }

  /**
   * The default package, CRLF, and Greek letters as escapes, on a machine that knows ASCII only.
   */
  @ParameterizedTest
  @ValueSource(strings = {"κ", "\\u03ba"})
  void withOddSourcesOnAnAsciiConsole(String kappa) throws IOException {
    String source =
        """
        %1$s import dev.hopcheck.proof.*;
        @GameHop(acceptChecked = true) record Greek(int %2$s) {
          interface Die { int roll(); }
          @Oracle record Low(int %2$s) implements Die { public int roll() { return Sample.below(3); } }
          @Oracle record High(int %2$s) implements Die { public int roll() { return Sample.below(%3$d); } }
          Proof<Die> proof() {
            return Proof.of(Claim.of(GreekGames.low(%2$s), GreekGames.high(%2$s)))
                .qed();
          }
        }
        """;
    List<String> command =
        new ArrayList<>(List.of(JDK.resolve("bin/javac").toString(), "-J" + Project.QUICK.get(0)));
    command.addAll(List.of("-encoding", kappa.equals("κ") ? "UTF-8" : "US-ASCII", "-cp", JAR));
    command.addAll(List.of("-processorpath", JAR, "-d", "out", "Greek.java"));
    project.write(
        "Greek.java", source.formatted(Project.IMPORTS, kappa, SOUND).replace("\n", "\r\n"));
    project.run(command, Map.of("LC_ALL", "C")).passes().says("hopcheck: Greek");
    project.write(
        "Greek.java", source.formatted(Project.IMPORTS, kappa, BROKEN).replace("\n", "\r\n"));
    project.run(command, Map.of("LC_ALL", "C")).refutes().says("Greek.java:8:");
    assertThat(Files.readString(project.root().resolve("out/hopcheck/Greek.json")))
        .contains("κ = 1");
  }

  @Test
  void twoRunsAgreeOnAnyNumberOfProcessors() throws IOException {
    project.faces("src", BROKEN);
    project.source(
        "src",
        "Several",
        """
        final class Several {
          enum Colour { RED, GREEN, BLUE }
          interface Bag { int add(Colour colour); }
          @Oracle static class Full implements Bag {
            final java.util.Set<Colour> seen = new java.util.HashSet<>();
            public int add(Colour colour) { seen.add(colour); return Sample.below(seen.size()); }
          }
          @Oracle static class Capped extends Full {
            public int add(Colour colour) { return Math.min(1, super.add(colour)); }
          }
          @Oracle static class Loud extends Full {
            public int add(Colour colour) { return (Integer) (Object) colour; }
          }
          @GameHop(from = Full.class, to = Capped.class) static class Differs {}
          @GameHop(from = Full.class, to = Loud.class) static class Throws {}
          @GameHop(from = Full.class, to = Full.class) static class Holds {}
        }""");
    List<List<String>> runs = new ArrayList<>();
    for (int processors : List.of(1, 8)) {
      Result result =
          project.compile("-J-XX:ActiveProcessorCount=" + processors, "-d", "out" + processors);
      List<String> texts = new ArrayList<>(List.of(result.refutes().output()));
      try (Stream<Path> reports = Files.list(project.root().resolve("reports"))) {
        for (Path report : reports.sorted().toList()) {
          texts.add(Files.readString(report));
        }
      }
      runs.add(texts);
    }
    // The output, three files for each of four proofs, the index and the log.
    assertThat(runs.get(0)).hasSize(15);
    assertThat(runs.get(1)).isEqualTo(runs.get(0));
  }
}
