package dev.hopcheck.processor.build;

import dev.hopcheck.processor.files.ClassLocations;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes up for the ways in which version 4 of Maven's compiler plugin leaves a proof unchecked. */
final class Maven4Compiler {
  /** How the plugin's notes on a compilation begin. The time of that compilation follows. */
  private static final long MAGIC = -8163803035240576921L;

  private final Path classes;

  private Maven4Compiler(Path classes) {
    this.classes = classes;
  }

  /** Returns nothing unless that plugin has called javac in its own process. */
  static Optional<Maven4Compiler> writingTo(ClassLocations locations) {
    boolean calls =
        locations.isMavenLayout()
            && MavenOutput.isInsideMaven()
            && Thread.currentThread()
                    .getContextClassLoader()
                    .getResource("org/apache/maven/plugin/compiler/IncrementalBuild.class")
                != null;
    return locations.root().filter(any -> calls).map(Maven4Compiler::new);
  }

  /**
   * Returns whether the tests are still to be compiled, and without Hopcheck. After the main
   * sources, Maven 4.0.0-rc-5 loses the plugin's processor path and its arguments.
   */
  boolean leavesOutTests() {
    String home = System.getProperty("maven.home", "");
    return !isForTests() && Files.exists(Path.of(home, "lib", "maven-core-4.0.0-rc-5.jar"));
  }

  /** Returns a test source that may hold a proof. */
  Optional<Path> proofInTests() throws IOException {
    Path tests = classes.resolve("../../src/test/java").normalize();
    if (!Files.isDirectory(tests)) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.walk(tests)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".java")).sorted().toList()) {
        if (Files.isRegularFile(file)
            && Files.readString(file, StandardCharsets.ISO_8859_1).contains("GameHop")) {
          return Optional.of(file);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Has the next build compile everything again. The plugin ignores the times of class files, and
   * takes a jar for unchanged if it is older than the last compilation, as a new version in the
   * local repository may be. It notes that time after javac has ended, so this must wait too.
   */
  void compileAgain() {
    // A daemon would keep the hook, and all of Hopcheck with it, and run it too late.
    if (System.getProperty("mvnd.home") == null) {
      Runtime.getRuntime().addShutdownHook(new Thread(this::backdateNotes, "hopcheck"));
    }
  }

  /** Hopcheck's class loader is closed by now, so this uses only the JDK. */
  private void backdateNotes() {
    Path folder = classes.resolveSibling("maven-status/maven-compiler-plugin");
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> notes = Files.newDirectoryStream(folder, "*.cache")) {
      for (Path file : notes) {
        if (!file.endsWith(isForTests() ? "default-compile.cache" : "default-testCompile.cache")) {
          backdate(file);
        }
      }
    } catch (IOException e) {
      System.err.println("hopcheck: the next build may miss a changed jar; run mvn clean: " + e);
    }
  }

  /**
   * The rest of the file stays if it can, since the plugin learns from it which sources are gone.
   */
  private static void backdate(Path file) throws IOException {
    try (RandomAccessFile notes = new RandomAccessFile(file.toFile(), "rw")) {
      if (notes.length() >= 2 * Long.BYTES && notes.readLong() == MAGIC) {
        notes.writeLong(0);
      } else {
        notes.setLength(0);
      }
    }
  }

  private boolean isForTests() {
    return classes.endsWith("test-classes");
  }
}
