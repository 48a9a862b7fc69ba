package dev.hopcheck.processor.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * For each proof among the compiled classes, a file that says what it was checked against: its
 * source, and then a digest of each class that it reaches. One that has not passed lists no class.
 */
public final class Ledger {
  private static final String ENDING = ".uses";

  /** What an earlier compilation left of one proof. */
  public record Entry(String proof, Optional<Path> source, List<String> uses) {
    /** Returns whether the proof passed, and all that it reaches is as it was then. */
    public boolean holdsFor(ClassFiles files) {
      return !uses.isEmpty()
          && uses.stream().allMatch(use -> use.equals(line(use.replaceAll(".* ", ""), files)));
    }
  }

  private final Optional<Path> folder;

  public Ledger(Locations locations) {
    Optional<Path> root = locations.root();
    this.folder = root.isEmpty() ? root : Optional.of(root.get().resolve("META-INF/hopcheck"));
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
              lines.stream().skip(1).toList()));
    }
    return entries;
  }

  public void record(String proof, Optional<Path> source, Collection<String> used, ClassFiles files)
      throws IOException {
    if (folder.isPresent()) {
      StringBuilder text =
          new StringBuilder(source.map(file -> Disk.relative(folder.get(), file)).orElse(""));
      used.forEach(name -> text.append('\n').append(line(name, files)));
      Disk.replace(
          folder.get().resolve(proof + ENDING), (text + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  public void forget(String proof) throws IOException {
    if (folder.isPresent()) {
      Files.deleteIfExists(folder.get().resolve(proof + ENDING));
    }
  }

  private static String line(String name, ClassFiles files) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return files.read(name).map(digest::digest).map(HexFormat.of()::formatHex).orElse("missing")
          + (" " + name);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
