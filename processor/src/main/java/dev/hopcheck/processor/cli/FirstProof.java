package dev.hopcheck.processor.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The proof that {@code init} writes. */
final class FirstProof {
  static final String FILE = "FirstProof.java";

  private FirstProof() {}

  /** Writes it into a folder, and returns the file. */
  static Path write(Path folder) throws Misuse, IOException {
    if (Files.isRegularFile(folder) || folder.toString().endsWith(".java")) {
      throw new Misuse("init takes a folder, and writes " + FILE + " there");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path file = folder.resolve(FILE).normalize();
    try (InputStream text =
        requireNonNull(FirstProof.class.getResourceAsStream("first-proof.txt"))) {
      Files.copy(text, file);
    } catch (FileAlreadyExistsException e) {
      throw new Misuse(file + " exists already, and is left as it is");
    }
    return file;
  }
}
