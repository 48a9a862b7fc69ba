package dev.hopcheck.processor.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Times {@code java -jar hopcheck-all.jar}, with the definitions inside as a full build has them.
 */
final class CommandRuns {
  private final Path jar;
  private final Path caches;

  CommandRuns(Path folder, Path definitions) throws IOException {
    this.jar = Files.createDirectories(folder).resolve("hopcheck-all.jar");
    this.caches = folder.resolve("caches");
    Files.copy(Path.of("target/hopcheck-all.jar"), jar);
    try (FileSystem from = FileSystems.newFileSystem(definitions);
        FileSystem to = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.walk(from.getPath("dev"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.getPath("META-INF/hopcheck-library", file.toString());
        Files.createDirectories(copy.getParent());
        Files.write(copy, Files.readAllBytes(file));
      }
    }
  }

  /** Returns the seconds of a check with no earlier result, and no archive of classes either. */
  double first(Path sources) throws IOException, InterruptedException {
    // No folder can be made below a file.
    return check(sources, jar);
  }

  /** Returns the seconds of a check with no earlier result, by a jar that has run before. */
  double cold(Path sources) throws IOException, InterruptedException {
    if (!Files.exists(caches)) {
      check(sources, caches);
      for (int tenths = 0; !hasArchive(); tenths++) {
        if (tenths > 600) {
          throw new IllegalStateException("no archive has appeared in " + caches);
        }
        Thread.sleep(100);
      }
    }
    return check(sources, caches);
  }

  private boolean hasArchive() throws IOException {
    try (Stream<Path> files = Files.list(caches.resolve("hopcheck"))) {
      return files.allMatch(file -> file.toString().endsWith(".jsa"));
    }
  }

  private double check(Path sources, Path cacheHome) throws IOException, InterruptedException {
    ProcessBuilder command = command("check", sources, cacheHome);
    long start = System.nanoTime();
    Process process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(output);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private ProcessBuilder command(String name, Path sources, Path cacheHome) throws IOException {
    Path reports = sources.resolveSibling("command");
    Folders.clear(reports);
    String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java,
            "-jar",
            jar.toString(),
            name,
            "--require-proved",
            "--reports=" + reports,
            sources.toString());
    builder.environment().put("XDG_CACHE_HOME", cacheHome.toString());
    return builder.redirectErrorStream(true);
  }

  /** Starts to watch one file, and returns once its first check has ended. */
  Watch watch(Path file) throws IOException {
    Process process = command("watch", file.getParent(), caches).start();
    Watch watch = new Watch(file, process, process.inputReader(UTF_8));
    watch.await("Waiting");
    return watch;
  }

  record Watch(Path file, Process process, BufferedReader output) implements AutoCloseable {
    /** Returns the seconds from a save to its verdict. The lines move, so the cache is no help. */
    double save() throws IOException, InterruptedException {
      Thread.sleep(200);
      Files.writeString(file, "\n" + Files.readString(file));
      long start = System.nanoTime();
      await(" proved: ");
      double seconds = (System.nanoTime() - start) / 1e9;
      await("Waiting");
      return seconds;
    }

    private void await(String text) throws IOException {
      for (String line = ""; !line.contains(text); ) {
        line = output.readLine();
        if (line == null || line.contains("error")) {
          throw new IllegalStateException("watch says: " + line);
        }
      }
    }

    @Override
    public void close() {
      process.destroy();
    }
  }
}
