package dev.hopcheck.processor.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;

/** The folder of reports. */
public final class ReportFiles {
  private static final String FOLDER = "hopcheck";

  private final Filer filer;
  private final Optional<Path> chosen;

  public ReportFiles(Filer filer, Optional<Path> chosen) {
    this.filer = filer;
    this.chosen = chosen;
  }

  /** Replaces a proof's report in one step, so that nobody reads half of one. */
  public void write(String proof, String json) throws IOException {
    String name = proof + ".json";
    byte[] bytes = json.getBytes(StandardCharsets.UTF_8);
    Optional<Path> folder = chosen.isPresent() ? chosen : besideClasses();
    if (folder.isEmpty()) {
      try (OutputStream out =
          filer.createResource(StandardLocation.CLASS_OUTPUT, FOLDER, name).openOutputStream()) {
        out.write(bytes);
      }
      return;
    }
    Path draft = Files.createDirectories(folder.get()).resolve(name + ".tmp");
    Files.write(draft, bytes);
    Files.move(draft, draft.resolveSibling(name), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Returns Maven's {@code target/hopcheck}, or else a folder among the classes, if on a disk. */
  private Optional<Path> besideClasses() throws IOException {
    URI uri = filer.getResource(StandardLocation.CLASS_OUTPUT, "", FOLDER).toUri();
    if (!"file".equals(uri.getScheme())) {
      return Optional.empty();
    }
    Path inside = Path.of(uri);
    Path classes = requireNonNull(inside.getParent());
    boolean maven = classes.endsWith("target/classes") || classes.endsWith("target/test-classes");
    return Optional.of(maven ? classes.resolveSibling(FOLDER) : inside);
  }
}
