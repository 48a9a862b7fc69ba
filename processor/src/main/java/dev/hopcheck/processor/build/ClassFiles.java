package dev.hopcheck.processor.build;

import dev.hopcheck.processor.files.ClassLocations;
import dev.hopcheck.processor.files.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The class files that javac has just written, and then those that it compiles against.
 *
 * <p>A build tool takes a class file as a sign that its source needs no more work. So some are
 * taken off the disk as soon as they are written, and come back when their proofs have passed. A
 * build that fails, or is killed, has to compile them again.
 */
public final class ClassFiles {
  private record Withheld(Path path, FileTime time, Set<String> awaited) {}

  private final ClassLocations locations;
  private final Map<String, Optional<byte[]>> cache = new HashMap<>();
  private final Map<String, Optional<Path>> written = new HashMap<>();
  private final Map<String, Withheld> withheld = new LinkedHashMap<>();
  private final Set<Path> sources = new LinkedHashSet<>();
  private final Map<String, Path> sourceOf = new HashMap<>();
  private final Map<String, Path> paths = new HashMap<>();
  private boolean lost;

  public ClassFiles(ClassLocations locations) {
    this.locations = locations;
  }

  /** Takes note of a source whose classes may lie beside it, from a compilation with no -d. */
  public synchronized void lookBeside(Path source) {
    if (locations.mayWriteBesideSources()) {
      sources.add(source);
    }
  }

  /** Takes note of a class that javac has written, and withholds it until these proofs pass. */
  public synchronized void add(String name, Optional<Path> source, Collection<String> awaited)
      throws IOException {
    List<Path> places = new ArrayList<>(locations.outputs(name));
    if (locations.mayWriteBesideSources()) {
      source.ifPresent(file -> places.add(beside(file, name)));
    }
    Optional<Path> path =
        places.stream()
            .filter(Files::exists)
            .max(Comparator.comparingLong(file -> file.toFile().lastModified()));
    lost |= path.isEmpty() && !places.isEmpty();
    written.put(name, path);
    source.ifPresent(file -> sourceOf.put(name, file));
    path.ifPresent(file -> paths.put(name, file));
    cache.remove(name);
    if (path.isPresent() && !awaited.isEmpty()) {
      cache.put(name, Optional.of(Files.readAllBytes(path.get())));
      withheld.put(
          name,
          new Withheld(path.get(), Files.getLastModifiedTime(path.get()), Set.copyOf(awaited)));
      Files.delete(path.get());
    }
  }

  /** Returns whether some class is not where javac says that it has put it. */
  public synchronized boolean hasLost() {
    return lost;
  }

  /** Returns whether this compilation wrote the class. */
  public synchronized boolean isNew(String name) {
    return written.containsKey(name);
  }

  /** Returns the class file of a binary name, such as {@code demo.Outer$Inner}. */
  public synchronized Optional<byte[]> read(String name) {
    return cache.computeIfAbsent(name, this::load);
  }

  private Optional<byte[]> load(String name) {
    Optional<Path> path = written.getOrDefault(name, Optional.empty());
    if (path.isEmpty()) {
      Optional<ClassLocations.Found> found = locations.search(name, ".class");
      if (found.isPresent()) {
        found.get().path().ifPresent(file -> paths.put(name, file));
        return Optional.of(found.get().bytes());
      }
      path = sources.stream().map(source -> beside(source, name)).filter(Files::exists).findFirst();
    }
    path.ifPresent(file -> paths.put(name, file));
    return path.map(ClassFiles::bytes);
  }

  /** Returns the folder that a class's package lies in, unless it comes from an archive. */
  synchronized Optional<Path> folderOf(String name) {
    Path path = read(name).isPresent() ? paths.get(name) : null;
    if (path == null) {
      return Optional.empty();
    }
    if (locations.mayWriteBesideSources()
        && locations.root().filter(path::startsWith).isPresent()
        && (isNew(name)
            || Files.exists(locations.root().get().resolve(ResolvedNames.fileOf(name))))) {
      return locations.root();
    }
    return Optional.of(path.resolve("../".repeat(name.split("\\.", -1).length)).normalize());
  }

  /** Puts back the classes whose proofs have all passed, with the times that javac gave them. */
  public synchronized void release(Set<String> passed) throws IOException {
    for (Map.Entry<String, Withheld> entry : withheld.entrySet()) {
      Withheld file = entry.getValue();
      if (passed.containsAll(file.awaited())) {
        Disk.replace(file.path(), read(entry.getKey()).orElseThrow());
        Files.setLastModifiedTime(file.path(), file.time());
      }
    }
  }

  /** Returns the classes that have waited for any of these proofs. */
  public synchronized List<String> awaiting(Set<String> proofs) {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, Withheld> entry : withheld.entrySet()) {
      if (!Collections.disjoint(entry.getValue().awaited(), proofs)) {
        names.add(entry.getKey());
      }
    }
    return names;
  }

  /** Returns the new classes whose sources have been saved again since javac read them. */
  public synchronized List<String> editedSince(SourceTimes times) {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, Path> entry : sourceOf.entrySet()) {
      if (times.isEdited(entry.getValue())) {
        names.add(entry.getKey());
      }
    }
    return names;
  }

  /** Has the next build compile the sources of these new classes again. */
  public synchronized void backdate(Collection<String> names) throws IOException {
    Set<Path> again = new HashSet<>();
    for (String name : names) {
      again.add(sourceOf.get(name));
    }
    for (Map.Entry<String, Path> entry : sourceOf.entrySet()) {
      Path path = paths.get(entry.getKey());
      if (path != null && again.contains(entry.getValue())) {
        Disk.backdate(path, entry.getValue());
      }
    }
  }

  private static Path beside(Path source, String name) {
    return source.resolveSibling(name.substring(name.lastIndexOf('.') + 1) + ".class");
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
