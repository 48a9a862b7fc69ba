package dev.hopcheck.processor.cli;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.proof.Proof;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What proofs are compiled against with no class path: the runtime, and the definitions and
 * theorems. The jar keeps those in a folder, so that they hide nothing where it is on a class path
 * itself.
 */
final class BundledClasses implements AutoCloseable {
  private static final String LIBRARY = "META-INF/hopcheck-library";

  private final List<FileSystem> jars = new ArrayList<>();
  private final List<Path> runtime = new ArrayList<>();
  private final List<Path> library = new ArrayList<>();

  BundledClasses() throws IOException {
    Set<Path> places = new LinkedHashSet<>(List.of(placeOf(Proof.class), placeOf(GameHop.class)));
    for (Path place : places) {
      Path root = place;
      if (!Files.isDirectory(place)) {
        // Given the jar itself, javac would index it again for each compilation.
        FileSystem jar = FileSystems.newFileSystem(place);
        jars.add(jar);
        root = jar.getPath("/");
      }
      runtime.add(root);
      if (Files.isDirectory(root.resolve(LIBRARY))) {
        library.add(root.resolve(LIBRARY));
      }
    }
  }

  private static Path placeOf(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** Returns the whole class path, in which the user's classes hide the library's. */
  List<Path> around(List<Path> users) {
    List<Path> all = new ArrayList<>(runtime);
    all.addAll(users);
    all.addAll(library);
    return all;
  }

  /** Returns false for a jar whose build has stopped before the examples. */
  boolean hasLibrary() {
    return !library.isEmpty();
  }

  @Override
  public void close() throws IOException {
    for (FileSystem jar : jars) {
      jar.close();
    }
  }
}
