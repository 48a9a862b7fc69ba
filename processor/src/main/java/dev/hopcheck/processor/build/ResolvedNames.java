package dev.hopcheck.processor.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hopcheck.processor.files.ClassLocations;
import dev.hopcheck.processor.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * Tells whether a class file is what its source would compile to now. Its bytecode does not say: it
 * has the value of a constant and not its name, and the one overload that javac chose at the time.
 *
 * <p>So each top-level class gets a file with its source, its checksum, and a line for each name
 * that javac looked up in another file: a digest of what it found there, and the name.
 */
public final class ResolvedNames {
  private static final String ENDING = ".names";

  /**
   * A name that javac has looked up in a class, whether or not it found it there.
   *
   * @param member its simple name, or nothing for the class itself
   */
  public record Lookup(Kind kind, String type, String member) {
    @Override
    public String toString() {
      return kind + " " + type + " " + member;
    }
  }

  /** What came of a lookup. */
  public enum Kind {
    /** javac has copied the member's value. */
    CONSTANT,
    /** There is no such class, and one would hide an import. */
    ABSENT,
    OTHER
  }

  private record Compiled(Path source, Collection<Lookup> lookups) {}

  private final ClassLocations locations;
  private final ClassFiles files;
  private final Declarations declarations;
  private final Map<String, Compiled> fresh = new TreeMap<>();
  private final Set<Path> sources = new HashSet<>();
  private final Map<String, Staleness> stalenesses = new HashMap<>();

  /** Why a class is out of date, if it is, and the classes whose constants it has copied. */
  private record Staleness(Optional<String> fault, List<String> copiesFrom) {}

  public ResolvedNames(ClassLocations locations, ClassFiles files) {
    this.locations = locations;
    this.files = files;
    this.declarations = new Declarations(files);
  }

  static String fileOf(String type) {
    return CheckedProofs.FOLDER + "/" + type + ENDING;
  }

  /** Takes note of a top-level class that javac has analysed. */
  public void add(String type, Path source, Collection<Lookup> lookups) {
    fresh.put(type, new Compiled(source, lookups));
    sources.add(source);
  }

  /** Returns the new classes that have copied a constant from outside this compilation. */
  public List<String> withForeignConstants() {
    List<String> types = new ArrayList<>();
    for (Map.Entry<String, Compiled> one : fresh.entrySet()) {
      for (Lookup lookup : one.getValue().lookups()) {
        if (lookup.kind() == Kind.CONSTANT && !files.isNew(lookup.type())) {
          types.add(one.getKey());
        }
      }
    }
    return types;
  }

  /** Writes the file of each class that javac has written. */
  public void store() throws IOException {
    for (Map.Entry<String, Compiled> one : fresh.entrySet()) {
      String type = one.getKey();
      Optional<Path> root = files.folderOf(type);
      if (!files.isNew(type) || root.isEmpty()) {
        continue;
      }
      Path folder = root.get().resolve(CheckedProofs.FOLDER);
      List<String> lines = new ArrayList<>();
      for (Lookup lookup : one.getValue().lookups()) {
        boolean absent = lookup.kind() == Kind.ABSENT;
        String digest =
            absent ? Declarations.NO_CLASS : declarations.digest(lookup.type(), lookup.member());
        // With -implicit:none, javac may have read a source and left no class to compare with.
        if (absent || !digest.equals(Declarations.NO_CLASS)) {
          lines.add(digest + " " + lookup);
        }
      }
      lines.sort(null);
      lines.addAll(0, List.of(Disk.relative(folder, one.getValue().source()), checksum(type)));
      Disk.update(
          root.get().resolve(fileOf(type)), (String.join("\n", lines) + "\n").getBytes(UTF_8));
    }
  }

  /** Says why one of these classes, or one that it has a constant from, is out of date. */
  public Optional<String> outOfDate(Collection<String> used) throws IOException {
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(used);
    while (!open.isEmpty()) {
      String type = open.remove();
      if (!seen.add(type)) {
        continue;
      }
      Staleness standing = stalenesses.get(type);
      if (standing == null) {
        standing = standingOf(type);
        stalenesses.put(type, standing);
      }
      if (standing.fault().isPresent()) {
        return standing.fault();
      }
      open.addAll(standing.copiesFrom());
      if (type.lastIndexOf('$') > 0) {
        open.add(type.substring(0, type.lastIndexOf('$')));
      }
    }
    return Optional.empty();
  }

  private Staleness standingOf(String type) throws IOException {
    List<String> copiesFrom = new ArrayList<>();
    Optional<Path> root = files.folderOf(type);
    Optional<Path> file = root.map(one -> one.resolve(fileOf(type)));
    List<String> lines =
        file.filter(Files::isRegularFile).isPresent()
            ? new String(Files.readAllBytes(file.get()), UTF_8).lines().toList()
            : List.of();
    // The class is in a jar, or a compiler without Hopcheck wrote it: it is taken as it is.
    if (lines.size() < 2 || !lines.get(1).equals(checksum(type))) {
      return new Staleness(Optional.empty(), copiesFrom);
    }
    // Another module may have been built elsewhere, and against classes that are not at hand.
    boolean own = root.equals(locations.root()) && !files.isNew(type);
    Path source = Disk.resolve(root.orElseThrow().resolve(CheckedProofs.FOLDER), lines.get(0));
    if (own && (Files.notExists(source) || sources.contains(source))) {
      return new Staleness(
          Optional.of("the class file of " + type + " is left over from a source that is gone"),
          copiesFrom);
    }
    for (String line : lines.subList(2, lines.size())) {
      String[] parts = line.split(" ", -1);
      if (parts.length != 4) {
        continue;
      }
      if (parts[1].equals(Kind.CONSTANT.name())) {
        copiesFrom.add(parts[2]);
      }
      String now = files.isNew(type) ? parts[0] : declarations.digest(parts[2], parts[3]);
      if (!now.equals(parts[0]) && (own || !now.equals(Declarations.NO_CLASS))) {
        String name = parts[2] + (parts[3].isEmpty() ? "" : "." + parts[3]);
        return new Staleness(
            Optional.of(name + " has changed since " + type + " was compiled"), copiesFrom);
      }
    }
    return new Staleness(Optional.empty(), copiesFrom);
  }

  private String checksum(String type) {
    CRC32 sum = new CRC32();
    files.read(type).ifPresent(sum::update);
    return Long.toHexString(sum.getValue());
  }
}
