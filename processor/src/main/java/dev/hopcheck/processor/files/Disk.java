package dev.hopcheck.processor.files;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import javax.tools.FileObject;

/** Small jobs on files. */
public final class Disk {
  private Disk() {}

  /** Returns where a compiler's file is, unless it is in memory or in an archive. */
  public static Optional<Path> pathOf(FileObject file) {
    URI uri = file.toUri();
    return "file".equals(uri.getScheme())
        ? Optional.of(Path.of(uri).normalize())
        : Optional.empty();
  }

  /** Replaces a file in one step, so that nobody reads half of it. */
  public static void replace(Path file, byte[] bytes) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft =
        folder.resolve("." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      Files.write(draft, bytes);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Replaces a file, unless it has these bytes already. */
  public static void update(Path file, byte[] bytes) throws IOException {
    if (file.toFile().length() != bytes.length || !Arrays.equals(Files.readAllBytes(file), bytes)) {
      replace(file, bytes);
    }
  }

  /** Makes a class file look older than its source, so that Maven compiles that again. */
  public static void backdate(Path classFile, Path source) throws IOException {
    if (Files.exists(classFile) && Files.exists(source)) {
      Instant edited = Files.getLastModifiedTime(source).toInstant();
      Files.setLastModifiedTime(classFile, FileTime.from(edited.minus(Duration.ofMinutes(1))));
    }
  }

  /** Returns the files of a folder that end so, in order. A missing folder has none. */
  public static List<Path> list(Path folder, String ending) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** Spells the way from a folder to a file, which stays right when a project is moved. */
  public static String relative(Path folder, Path file) {
    Path from = folder.toAbsolutePath().normalize();
    Path way = from.getRoot().equals(file.getRoot()) ? from.relativize(file) : file;
    return way.toString().replace(File.separatorChar, '/');
  }

  /** Follows a {@link #relative} way. */
  public static Path resolve(Path folder, String way) {
    return folder.toAbsolutePath().resolve(way).normalize();
  }
}
