package dev.hopcheck.processor.load;

import java.util.Optional;

/** A place to find class files. */
public interface ClassBytes {
  /** Returns the class file of a binary name, such as {@code demo.Outer$Inner}. */
  Optional<byte[]> read(String binaryName);
}
