package dev.hopcheck.processor.build;

import dev.hopcheck.processor.files.Disk;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import javax.tools.JavaFileObject;

/** Tells which sources have been saved again since javac read them. */
public final class SourceTimes {
  /** A plugin sees javac open a file, and a processor starts only when all have been parsed. */
  private static final Map<JavaFileObject, Long> OPENED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Map<Path, Long> read = new HashMap<>();

  /** Takes note of a file that javac is about to parse. */
  public static void opening(JavaFileObject file) {
    // An equal key of an earlier compilation would take the entry with it when it is collected.
    OPENED.remove(file);
    Disk.pathOf(file).ifPresent(path -> OPENED.put(file, path.toFile().lastModified()));
  }

  /** Takes note of a file that javac has parsed. */
  public void add(JavaFileObject file) {
    Optional<Long> opened = Optional.ofNullable(OPENED.remove(file));
    Disk.pathOf(file)
        .ifPresent(path -> read.putIfAbsent(path, opened.orElse(path.toFile().lastModified())));
  }

  public boolean isEdited(Path source) {
    Long then = read.get(source);
    return then != null && then != source.toFile().lastModified();
  }
}
