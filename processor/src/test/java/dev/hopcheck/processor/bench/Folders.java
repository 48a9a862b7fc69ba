package dev.hopcheck.processor.bench;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that the benchmark compiles. */
final class Folders {
  private Folders() {}

  /** Leaves an empty folder. */
  static void clear(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    Files.createDirectories(folder);
  }

  static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }

  /** Copies the sources of these example modules. */
  static void copyExamples(Path to, String... modules) throws IOException {
    for (String module : modules) {
      Path from = Path.of("../examples", module, "src/main/java");
      for (Path file : sources(from)) {
        write(to.resolve(from.relativize(file)), Files.readString(file));
      }
    }
  }

  /** Copies a class's source, and those beside it that it names, however indirectly. */
  static void copyWithUses(Path from, String name, Path to) throws IOException {
    String text = Files.readString(from.resolve(name + ".java"));
    write(to.resolve(name + ".java"), text);
    String code = text.replaceAll("(?s:/\\*.*?\\*/)|//.*", "");
    for (Path other : sources(from)) {
      String used = other.getFileName().toString().replace(".java", "");
      if (!Files.exists(to.resolve(used + ".java"))
          && Pattern.compile("\\b" + used + "(Games)?\\b").matcher(code).find()) {
        copyWithUses(from, used, to);
      }
    }
  }

  /** Copies the sources of the examples of release 0.1.0, but for the starter. */
  static void copyFirstExamples(Path to) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of("../.ci/releases/0.1.0/sources.jar"))) {
      for (Path file : sources(jar.getPath("dev"))) {
        write(to.resolve(file.toString()), Files.readString(file));
      }
    }
  }

  static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
