package dev.hopcheck.processor.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hopcheck.processor.files.Disk;
import dev.hopcheck.processor.report.StampStore;
import dev.hopcheck.processor.report.result.Json;
import dev.hopcheck.processor.report.result.ProofResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * The results of proofs that have passed, each good for as long as nothing that it follows from has
 * changed. A file has a checksum of the rest, its own name and the settings. That of a result goes
 * on with a line for each class that the check read or looked for, an empty line and the result.
 */
public final class Cache implements StampStore {
  private static final String FOLDER = "hopcheck-cache";
  private static final String ENDING = ".verdict";

  /** A result, and the names of the classes that it follows from. */
  public record Entry(ProofResult result, Collection<String> used) {}

  private final Path folder;
  private final Digests digests;
  private final String settings;

  /** The settings are one line, with the options and the build of Hopcheck. */
  public Cache(Path classes, Digests digests, String settings) {
    this.folder = folderFor(classes);
    this.digests = digests;
    this.settings = settings;
  }

  /** A build tool packs the folder of classes into a jar, and may empty it before it compiles. */
  private static Path folderFor(Path classes) {
    if (classes.endsWith("target/classes") || classes.endsWith("target/test-classes")) {
      return classes.resolveSibling(FOLDER);
    }
    // Gradle compiles each source set into <build>/classes/java/<set>.
    return classes.resolveSibling("").endsWith("classes/java")
        ? classes.resolve("../../..").normalize().resolve(FOLDER)
        : classes.resolve("META-INF").resolve(FOLDER);
  }

  /** Returns nothing if the file is missing, damaged, out of date or about something else. */
  public Optional<Entry> find(String proof) {
    String body = read(proof + ENDING).orElse("");
    int gap = body.indexOf("\n\n");
    List<String> lines = gap < 0 ? List.of() : List.of(body.substring(0, gap).split("\n", -1));
    if (!digests.hold(lines)) {
      return Optional.empty();
    }
    return Json.read(body.substring(gap).getBytes(UTF_8), ProofResult.class)
        .filter(result -> result.proof().equals(proof) && result.verdict().passes())
        .map(result -> new Entry(result, Digests.namesIn(lines)));
  }

  /** Keeps a result if it passes. A failure may be due to the clock or the heap. */
  public void keep(Entry entry) {
    ProofResult result = entry.result();
    if (!result.verdict().passes() || !result.problems().isEmpty()) {
      return;
    }
    write(
        result.proof() + ENDING,
        String.join("\n", digests.linesOf(entry.used()))
            + ("\n\n" + new String(Json.write(result), UTF_8)));
  }

  /** Returns what was written under this name with the same settings, if it is still whole. */
  @Override
  public Optional<String> read(String name) {
    try {
      Path file = folder.resolve(name);
      String text = Files.isRegularFile(file) ? Files.readString(file) : "";
      String body = text.substring(text.indexOf('\n') + 1);
      return body.startsWith(heading(name)) && text.equals(sealed(body))
          ? Optional.of(body.substring(heading(name).length()))
          : Optional.empty();
    } catch (IOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }

  /** Keeps a text for later builds, if it can. */
  @Override
  public void write(String name, String text) {
    try {
      Disk.replace(folder.resolve(name), sealed(heading(name) + text).getBytes(UTF_8));
    } catch (IOException | InvalidPathException unwritable) {
      // The next build does the work again.
    }
  }

  private String heading(String name) {
    return name + "\n" + settings + "\n";
  }

  private static String sealed(String body) {
    CRC32C checksum = new CRC32C();
    checksum.update(body.getBytes(UTF_8));
    return Long.toHexString(checksum.getValue()) + "\n" + body;
  }
}
