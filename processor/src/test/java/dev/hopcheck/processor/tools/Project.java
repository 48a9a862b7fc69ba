package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's project in a folder, built by real tools with the packaged jar. */
record Project(Path root) {
  static final String JAR = Path.of("target/hopcheck-all.jar").toAbsolutePath().toString();
  static final Path JDK = Path.of(System.getProperty("java.home"));

  /** These runs are short, so the JVM should start quickly rather than optimise. */
  static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  static final String IMPORTS = "import dev.hopcheck.annotations.*; import dev.hopcheck.runtime.*;";

  /** The number of faces that makes the proof hold. */
  static final int SOUND = 3;

  static final int BROKEN = 2;

  record Result(int status, String output) {
    @CanIgnoreReturnValue
    Result passes() {
      assertWithMessage(output).that(status).isEqualTo(0);
      return this;
    }

    @CanIgnoreReturnValue
    Result fails() {
      assertWithMessage(output).that(status).isNotEqualTo(0);
      return this;
    }

    @CanIgnoreReturnValue
    Result says(String... phrases) {
      Stream.of(phrases)
          .forEach(phrase -> assertWithMessage("output").that(output).contains(phrase));
      return this;
    }

    @CanIgnoreReturnValue
    Result proves() {
      return passes().says(" proved");
    }

    @CanIgnoreReturnValue
    Result refutes() {
      return fails().says("[hopcheck:distinguishable]", "1/3");
    }
  }

  /** Writes a class of the package {@code demo} under a source folder. */
  void source(String folder, String name, String code) throws IOException {
    write(folder + "/demo/" + name + ".java", "package demo; " + IMPORTS + "\n" + code + "\n");
  }

  /** Writes {@code Faces}, a helper with no annotation, on which the proof's truth depends. */
  void faces(String folder, int faces) throws IOException {
    source(
        folder,
        "Faces",
        "public final class Faces { private Faces() {} public static int count() { return %d; } }"
            .formatted(faces));
  }

  /** Writes the oracle {@code Other}, whose die has this many faces. */
  void other(String folder, String faces) throws IOException {
    source(
        folder,
        "Other",
        "@Oracle final class Other implements Die { public int roll() { return Sample.below(%s); } }"
            .formatted(faces));
  }

  /** Writes the games and {@code Same}, a proof that holds if {@code Faces} counts three. */
  void proof(String folder) throws IOException {
    source(folder, "Die", "interface Die { int roll(); }");
    source(
        folder,
        "Plain",
        "@Oracle final class Plain implements Die { public int roll() { return Sample.below(3); } }");
    other(folder, "Faces.count()");
    source(folder, "Same", "@GameHop(from = Plain.class, to = Other.class)\nfinal class Same {}");
  }

  /** Writes the games and {@code Same}, a proof that is only checked if the prover is off. */
  void proofWithASize(String folder) throws IOException {
    proof(folder);
    source(
        folder,
        "Same",
        """
        import dev.hopcheck.proof.*;
        @GameHop record Same(int n) {
          @Oracle record Sized(int n) implements Die { public int roll() { return Sample.below(3) + n - n; } }
          Proof<Die> proof() { return Proof.of(Claim.of(SameGames.sized(n), OtherGames.other())).qed(); }
        }""");
  }

  /** Writes {@code Faces} with a constant, which javac copies into the classes that name it. */
  void constant(String folder, int faces) throws IOException {
    source(folder, "Faces", "public interface Faces { int COUNT = " + faces + "; }");
  }

  void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  boolean has(String file) {
    return Files.exists(root.resolve(file));
  }

  String verdict(String report) throws IOException {
    return JsonParser.parseString(Files.readString(root.resolve(report)))
        .getAsJsonObject()
        .get("verdict")
        .getAsString();
  }

  /** Returns the Java files under a folder. */
  List<String> sources(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve(folder))) {
      return files
          .map(file -> root.relativize(file).toString())
          .filter(name -> name.endsWith(".java"))
          .sorted()
          .toList();
    }
  }

  /** Compiles all of {@code src} into {@code out}, with reports in {@code reports}. */
  Result compile(String... options) throws IOException {
    return compile(JDK, sources("src"), options);
  }

  Result compile(Path jdk, List<String> files, String... options) throws IOException {
    List<String> all =
        new ArrayList<>(
            List.of("-cp", JAR, "-processorpath", JAR, "-Ahopcheck.reports=reports", "-d", "out"));
    all.addAll(List.of(options));
    return javac(jdk, files, all.toArray(String[]::new));
  }

  Result javac(Path jdk, List<String> files, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of(jdk.resolve("bin/javac").toString()));
    QUICK.forEach(option -> command.add("-J" + option));
    command.addAll(List.of(options));
    command.addAll(files);
    return run(command, Map.of());
  }

  /** Builds {@code lib.jar}, with {@code Faces} in it. */
  void library(int faces) throws IOException {
    faces("lib", faces);
    jar("lib");
  }

  /** Compiles a folder, with no check, into a jar of the same name. */
  void jar(String folder) throws IOException {
    String classes = root.resolve(folder + "-classes").toString();
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", JAR, "-d", classes));
    sources(folder).forEach(file -> arguments.add(root.resolve(file).toString()));
    tool("javac", arguments.toArray(String[]::new));
    tool("jar", "cf", root.resolve(folder + ".jar").toString(), "-C", classes, ".");
  }

  private static void tool(String name, String... arguments) {
    int status =
        java.util.spi.ToolProvider.findFirst(name)
            .orElseThrow()
            .run(System.out, System.out, arguments);
    assertWithMessage(name).that(status).isEqualTo(0);
  }

  Process start(List<String> command, Map<String, String> environment) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", JDK.toString());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    // No folder can be made below a file, so the command line leaves nothing in the home folder.
    builder.environment().put("XDG_CACHE_HOME", JAR);
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    return process;
  }

  Result run(List<String> command, Map<String, String> environment) throws IOException {
    Process process = start(command, environment);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.onExit().join().exitValue(), output);
  }

  static String path(String... entries) {
    return Stream.of(entries).collect(Collectors.joining(File.pathSeparator));
  }

  static String jarOf(String className) throws ClassNotFoundException, URISyntaxException {
    Class<?> type = Class.forName(className, false, Project.class.getClassLoader());
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
