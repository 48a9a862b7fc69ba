package dev.hopcheck.processor.cli;

import dev.hopcheck.processor.files.Disk;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The JVM's class-data archive of javac and Hopcheck, which spares a cold check the parsing and
 * verifying of their classes. The JVM ignores one that does not fit its own build or the jar.
 */
final class ClassArchive {
  private static final String ENDING = ".jsa";
  private static final String CLAIM = ".claim";
  private static final int KEPT = 3;

  private final File jar = new File(Launcher.classPath());
  private final File folder;
  private final String name;

  ClassArchive() {
    String caches = System.getenv("XDG_CACHE_HOME");
    File all =
        caches == null || caches.isEmpty()
            ? new File(System.getProperty("user.home"), ".cache")
            : new File(caches);
    this.folder = new File(all, "hopcheck");
    String java = System.getProperty("java.home") + System.getProperty("java.vm.version");
    this.name =
        Integer.toHexString((java + jar + jar.length()).hashCode())
            + Long.toHexString(jar.lastModified());
  }

  /** Returns the options that have a JVM use the archive, if it is there. */
  List<String> options() {
    File file = new File(folder, name + ENDING);
    return file.isFile() ? List.of("-XX:SharedArchiveFile=" + file, "-Xlog:disable") : List.of();
  }

  /** Has a missing archive made in the background, unless that was tried within the hour. */
  void prepare() {
    if (!options().isEmpty() || !jar.isFile() || !folder.isAbsolute() || !Launcher.isHotSpot()) {
      return;
    }
    try {
      File claim = new File(Files.createDirectories(folder.toPath()).toFile(), name + CLAIM);
      if (System.currentTimeMillis() - claim.lastModified() > Duration.ofHours(1).toMillis()) {
        Files.deleteIfExists(claim.toPath());
      }
      if (claim.createNewFile()) {
        Process unused = silently(Launcher.java(List.of(), ClassArchive.class.getName()));
      }
    } catch (IOException unwritable) {
      // Checks start as slowly as this one did.
    }
  }

  /** Makes the archive under another name first, so that no JVM maps half of it. */
  public static void main(String[] unused) throws IOException, InterruptedException {
    ClassArchive archive = new ClassArchive();
    Path folder = archive.folder.toPath();
    Path scratch = folder.resolve(archive.name + ".scratch");
    WorkFolder.delete(scratch);
    Path draft = Files.createDirectories(scratch).resolve("draft");
    ProcessBuilder java =
        Launcher.java(List.of("-XX:ArchiveClassesAtExit=" + draft), Rehearsal.class.getName());
    java.command().add(scratch.toString());
    Process rehearsal = archive.silently(java);
    try {
      if (rehearsal.waitFor(2, TimeUnit.MINUTES) && rehearsal.exitValue() == 0) {
        Files.move(draft, folder.resolve(archive.name + ENDING), StandardCopyOption.ATOMIC_MOVE);
        Files.deleteIfExists(folder.resolve(archive.name + CLAIM));
      }
    } finally {
      rehearsal.destroyForcibly().waitFor();
      WorkFolder.delete(scratch);
    }
    List<Path> all = new ArrayList<>(Disk.list(folder, ENDING));
    all.sort(Comparator.comparingLong(file -> -file.toFile().lastModified()));
    for (Path old : all.subList(Math.min(KEPT, all.size()), all.size())) {
      WorkFolder.delete(old);
    }
  }

  /** The process holds neither the user's terminal nor the user's folder. */
  private Process silently(ProcessBuilder builder) throws IOException {
    return builder
        .directory(folder)
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD)
        .start();
  }
}
