package dev.hopcheck.processor.cli;

import dev.hopcheck.processor.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * An empty folder for the classes of one compilation, so that no verdict rests on an old class. It
 * is laid out as Gradle's are, for which the processor keeps its cache outside of the classes.
 */
record WorkFolder(Path classes) implements AutoCloseable {
  /** Makes one among the reports, and deletes those that killed processes have left. */
  static WorkFolder in(Path reports) throws Misuse {
    Path all = reports.resolve(".work/classes/java");
    try {
      Files.createDirectories(all);
      for (Path other : Disk.list(all, "")) {
        String owner = other.toFile().getName().split("-", -1)[0];
        if (owner.matches("\\d{1,18}") && ProcessHandle.of(Long.parseLong(owner)).isEmpty()) {
          delete(other);
        }
      }
      String name = ProcessHandle.current().pid() + "-" + System.nanoTime();
      return new WorkFolder(Files.createDirectory(all.resolve(name)).toAbsolutePath());
    } catch (IOException e) {
      throw new Misuse("cannot write to " + reports + "; name another folder with --reports: " + e);
    }
  }

  @Override
  public void close() throws IOException {
    delete(classes);
  }

  /** Deletes a file, or a folder with all that is in it. */
  static void delete(Path path) throws IOException {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        for (Path child : Disk.list(path, "")) {
          delete(child);
        }
      }
      Files.delete(path);
    } catch (NoSuchFileException gone) {
      // Another process has been quicker.
    }
  }
}
