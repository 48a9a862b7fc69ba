package dev.hopcheck.processor.report;

import dev.hopcheck.processor.files.ClassLocations;
import dev.hopcheck.processor.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where the reports go. */
final class ReportFolder {
  static final String NAME = "hopcheck";

  /** In a module, a folder with a Java name is a package, which no second module may have. */
  private static final String IN_MODULE = "hopcheck-reports";

  private final Optional<Path> chosen;
  private final ClassLocations locations;

  ReportFolder(Optional<Path> chosen, ClassLocations locations) {
    this.chosen = chosen;
    this.locations = locations;
  }

  /** Returns nothing if none is chosen and the classes are not on a disk. */
  Optional<Path> path() {
    return chosen.or(() -> locations.root().map(this::usual));
  }

  /** Maven's is {@code target/hopcheck} and Gradle's {@code build/reports/hopcheck}. */
  private Path usual(Path classes) {
    if (locations.isMavenLayout()) {
      return classes.resolveSibling(NAME);
    }
    // Gradle compiles each source set into <build>/classes/java/<set>.
    if (classes.resolveSibling("").endsWith("classes/java")) {
      return classes.resolve("../../../reports").normalize().resolve(NAME);
    }
    return classes.resolve(locations.compilesModule() ? IN_MODULE : NAME);
  }

  /** Deletes the reports that a module has from before it was one, or from an earlier release. */
  void clearPackage() throws IOException {
    Optional<Path> old =
        path()
            .filter(now -> chosen.isEmpty() && now.endsWith(IN_MODULE))
            .map(now -> now.resolveSibling(NAME));
    if (old.isEmpty() || !Files.isDirectory(old.get())) {
      return;
    }
    for (String ending : List.of(".json", ".html", ".tex", ".sarif", OwnedReportFiles.QUESTIONS)) {
      for (Path file : Disk.list(old.get(), ending)) {
        OwnedReportFiles.delete(file);
      }
    }
    if (Disk.list(old.get(), "").isEmpty()) {
      Files.delete(old.get());
    }
  }
}
