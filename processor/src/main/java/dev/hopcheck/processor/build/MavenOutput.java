package dev.hopcheck.processor.build;

import dev.hopcheck.processor.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The usual folders for the classes of a Maven project, since javac does not tell a plugin. */
public record MavenOutput(List<Path> folders) {
  /** Returns those that exist, of the nearest project around a source. */
  public static MavenOutput of(Optional<Path> source) {
    for (Path project = source.map(Path::getParent).orElse(null);
        project != null;
        project = project.getParent()) {
      if (Files.exists(project.resolve("pom.xml"))) {
        return new MavenOutput(
            Stream.of("target/classes", "target/test-classes")
                .map(project::resolve)
                .filter(Files::isDirectory)
                .toList());
      }
    }
    return new MavenOutput(List.of());
  }

  /** Returns whether a Maven plugin has called javac in its own process. */
  public static boolean isInsideMaven() {
    ClassLoader caller = Thread.currentThread().getContextClassLoader();
    return caller != null && caller.getClass().getName().startsWith("org.codehaus.plexus.");
  }

  /** Returns whether an earlier build has left a proof there. */
  public boolean hasProofs() throws IOException {
    for (Path folder : folders) {
      if (CheckedProofs.hasEntries(folder)) {
        return true;
      }
    }
    return false;
  }

  /** Has the next build compile a class again. */
  public void backdate(String binaryName, Path source) throws IOException {
    for (Path folder : folders) {
      Disk.backdate(folder.resolve(binaryName.replace('.', '/') + ".class"), source);
    }
  }
}
