package dev.hopcheck.processor.cli;

import dev.hopcheck.processor.build.GeneratedFiles;
import dev.hopcheck.processor.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the sources in the files and folders that the user has named, as they are now. */
final class SourceFinder {
  /** Two saves may get the same time on a disk whose clock is coarse. */
  private static final long MILLIS_OF_A_TICK = 3000;

  /** These hold no proof, and would need a module path or some annotation's jar. */
  private static final Set<String> DESCRIPTORS = Set.of("module-info.java", "package-info.java");

  private record Read(SourceFile file, long size, long readAt) {}

  private final List<Path> places;
  private Map<Path, Read> known = Map.of();

  SourceFinder(List<Path> places) {
    this.places = places;
  }

  void requireEachPlace() throws Misuse {
    for (Path place : places) {
      if (!Files.exists(place)) {
        throw new Misuse("there is no file or folder " + place);
      }
      if (!Files.isDirectory(place) && !place.toString().endsWith(".java")) {
        throw new Misuse(place + " is neither a .java file nor a folder");
      }
    }
  }

  /** Returns each source once, but for those that some build has had Hopcheck generate. */
  List<SourceFile> find() throws Misuse, IOException {
    Map<Path, Read> now = new LinkedHashMap<>();
    Set<Path> seen = new HashSet<>();
    for (Path place : places) {
      visit(place, seen, now);
    }
    known = now;
    List<SourceFile> files = new ArrayList<>();
    for (Read read : now.values()) {
      if (!read.file().text().startsWith(GeneratedFiles.HEADING)) {
        files.add(read.file());
      }
    }
    return files;
  }

  private void visit(Path path, Set<Path> seen, Map<Path, Read> now) throws Misuse, IOException {
    try {
      BasicFileAttributes about = Files.readAttributes(path, BasicFileAttributes.class);
      boolean source =
          about.isRegularFile()
              && path.toString().endsWith(".java")
              && !DESCRIPTORS.contains(path.toFile().getName());
      if (!(source || about.isDirectory()) || !seen.add(path.toRealPath())) {
        return;
      }
      if (source) {
        now.put(path, read(path, about));
        return;
      }
      for (Path child : Disk.list(path, "")) {
        // Editors keep their locks and drafts under such names.
        if (!child.toFile().getName().startsWith(".")) {
          visit(child, seen, now);
        }
      }
    } catch (NoSuchFileException gone) {
      // It was deleted, or an editor is about to put the new text in its place.
    }
  }

  private Read read(Path path, BasicFileAttributes about) throws Misuse, IOException {
    long saved = about.lastModifiedTime().toMillis();
    Read last = known.get(path);
    if (last != null
        && last.file().saved() == saved
        && last.size() == about.size()
        && last.readAt() - saved > MILLIS_OF_A_TICK) {
      return last;
    }
    long readAt = System.currentTimeMillis();
    Path name =
        path.startsWith(".") && path.getNameCount() > 1
            ? path.subpath(1, path.getNameCount())
            : path;
    return new Read(SourceFile.of(name, saved, Files.readAllBytes(path)), about.size(), readAt);
  }
}
