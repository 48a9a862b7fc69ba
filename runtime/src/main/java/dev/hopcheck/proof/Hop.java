package dev.hopcheck.proof;

import dev.hopcheck.internal.proof.HintedNotes;
import java.util.List;

/**
 * Where a hop was written.
 *
 * @param number its place in the chain, such as {@code 3}, or {@code 2.1} inside a hybrid's step
 * @param className the binary name of the class that wrote it, or the empty string
 * @param line the line in that class's source, or -1
 * @param notes what may be wrong with it, if it should fail
 */
public record Hop(String number, String className, int line, List<String> notes) {
  /** Copies the notes. */
  public Hop {
    notes = notes instanceof HintedNotes ? notes : List.copyOf(notes);
  }
}
