package dev.hopcheck.processor.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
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
  private record Withheld(Path path, Set<String> awaited, Optional<Path> source) {}

  private final Locations locations;
  private final Map<String, Optional<byte[]>> cache = new HashMap<>();
  private final Map<String, Optional<Path>> written = new HashMap<>();
  private final Map<String, Withheld> withheld = new LinkedHashMap<>();
  private final Set<Path> sources = new LinkedHashSet<>();
  private boolean lost;

  public ClassFiles(Locations locations) {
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
    cache.remove(name);
    if (path.isPresent() && !awaited.isEmpty()) {
      cache.put(name, Optional.of(Files.readAllBytes(path.get())));
      withheld.put(name, new Withheld(path.get(), Set.copyOf(awaited), source));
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
    return cache.computeIfAbsent(
        name,
        unused ->
            written
                .getOrDefault(name, Optional.empty())
                .map(ClassFiles::bytes)
                .or(() -> locations.read(name))
                .or(
                    () ->
                        sources.stream()
                            .map(source -> beside(source, name))
                            .filter(Files::exists)
                            .findFirst()
                            .map(ClassFiles::bytes)));
  }

  /**
   * Puts back the classes whose proofs have all passed.
   *
   * @param provisional the proofs whose classes are to look older than their sources, so that the
   *     next build compiles them again
   */
  public synchronized void release(Set<String> passed, Set<String> provisional) throws IOException {
    for (Map.Entry<String, Withheld> entry : withheld.entrySet()) {
      Withheld file = entry.getValue();
      if (passed.containsAll(file.awaited())) {
        Disk.replace(file.path(), read(entry.getKey()).orElseThrow());
        if (file.source().isPresent() && file.awaited().stream().anyMatch(provisional::contains)) {
          FileTime edited = Files.getLastModifiedTime(file.source().get());
          Files.setLastModifiedTime(
              file.path(), FileTime.from(edited.toInstant().minus(Duration.ofMinutes(1))));
        }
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
