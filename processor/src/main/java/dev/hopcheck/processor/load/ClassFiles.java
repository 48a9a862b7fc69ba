package dev.hopcheck.processor.load;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** The class files that javac has written, and then those on its class path. */
public final class ClassFiles implements ClassBytes {
  private final Filer filer;
  private final Map<String, Optional<byte[]>> cache = new HashMap<>();

  public ClassFiles(Filer filer) {
    this.filer = filer;
  }

  @Override
  public synchronized Optional<byte[]> read(String binaryName) {
    return cache.computeIfAbsent(
        binaryName,
        name ->
            read(StandardLocation.CLASS_OUTPUT, name)
                .or(() -> read(StandardLocation.CLASS_PATH, name)));
  }

  private Optional<byte[]> read(StandardLocation location, String binaryName) {
    try (InputStream in = file(location, binaryName).openInputStream()) {
      return Optional.of(in.readAllBytes());
    } catch (IOException | IllegalArgumentException absent) {
      return Optional.empty();
    }
  }

  /** Deletes a class file that javac has written. The file object itself would refuse. */
  public void delete(String binaryName) {
    // Another proof may still need the class as a lemma.
    Optional<byte[]> unused = read(binaryName);
    try {
      URI uri = file(StandardLocation.CLASS_OUTPUT, binaryName).toUri();
      if ("file".equals(uri.getScheme())) {
        Files.deleteIfExists(Path.of(uri));
      }
    } catch (IOException absent) {
      // There is nothing that a later build could take for checked.
    }
  }

  private FileObject file(StandardLocation location, String binaryName) throws IOException {
    int dot = binaryName.lastIndexOf('.');
    return filer.getResource(
        location,
        dot < 0 ? "" : binaryName.substring(0, dot),
        binaryName.substring(dot + 1) + ".class");
  }
}
