package dev.hopcheck.proof;

import java.util.List;

/**
 * Where a hop was written.
 *
 * @param number its place in the chain, such as {@code 3}, or {@code 2.1} inside a hybrid's step
 * @param className the binary name of the class that wrote it, or the empty string
 * @param line the line in that class's source, or -1
 * @param notes what may be wrong with it, if it should fail
 * @param hints what its author says of why it holds
 */
public record Hop(
    String number, String className, int line, List<String> notes, List<Hint<?, ?>> hints) {
  /** Copies the lists. */
  public Hop {
    notes = List.copyOf(notes);
    hints = List.copyOf(hints);
  }

  /** Makes a hop that has no hints. */
  public Hop(String number, String className, int line, List<String> notes) {
    this(number, className, line, notes, List.of());
  }
}
