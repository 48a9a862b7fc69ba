package dev.hopcheck.processor.build;

import dev.hopcheck.processor.files.ClassLocations;
import dev.hopcheck.processor.files.Disk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * For each proof among the compiled classes, a file that says what it was checked against: its
 * source, the settings, and then a digest of each class that it reaches. One that has not passed
 * lists no class.
 */
public final class CheckedProofs {
  static final String FOLDER = "META-INF/hopcheck";
  private static final String ENDING = ".uses";

  /** What an earlier compilation left of one proof. */
  public record Entry(String proof, Optional<Path> source, String settings, List<String> uses) {
    /** Returns whether the proof passed, and all that it follows from is as it was then. */
    public boolean holdsFor(String now, Digests digests) {
      return settings.equals(now) && digests.hold(uses);
    }

    /** Returns the classes that the proof reached when it passed. */
    public List<String> used() {
      return Digests.namesIn(uses);
    }
  }

  private final Optional<Path> folder;

  public CheckedProofs(ClassLocations locations) {
    Optional<Path> root = locations.root();
    this.folder = root.isEmpty() ? root : Optional.of(root.get().resolve(FOLDER));
  }

  static boolean hasEntries(Path classes) throws IOException {
    return !Disk.list(classes.resolve(FOLDER), ENDING).isEmpty();
  }

  public List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Path file : folder.isEmpty() ? List.<Path>of() : Disk.list(folder.get(), ENDING)) {
      String name = file.getFileName().toString();
      List<String> lines =
          new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList();
      entries.add(
          new Entry(
              name.substring(0, name.length() - ENDING.length()),
              lines.stream()
                  .findFirst()
                  .filter(way -> way.endsWith(".java"))
                  .map(way -> Disk.resolve(folder.get(), way)),
              lines.size() > 1 ? lines.get(1) : "",
              lines.stream().skip(2).toList()));
    }
    return entries;
  }

  /** Notes that a proof has not passed, or not yet. */
  public void open(String proof, Optional<Path> source) throws IOException {
    write(proof, source, List.of());
  }

  /** Notes that a proof has passed. */
  public void close(
      String proof,
      Optional<Path> source,
      String settings,
      Collection<String> used,
      Digests digests)
      throws IOException {
    write(proof, source, List.of(settings, String.join("\n", digests.linesOf(used))));
  }

  private void write(String proof, Optional<Path> source, List<String> lines) throws IOException {
    if (folder.isPresent()) {
      String way = source.isPresent() ? Disk.relative(folder.get(), source.get()) : "";
      String text = way + "\n" + String.join("\n", lines) + "\n";
      Disk.replace(folder.get().resolve(proof + ENDING), text.getBytes(StandardCharsets.UTF_8));
    }
  }

  public void forget(String proof) throws IOException {
    if (folder.isPresent()) {
      Files.deleteIfExists(folder.get().resolve(proof + ENDING));
    }
  }
}
