package dev.hopcheck.proof;

import dev.hopcheck.internal.run.Site;
import java.util.List;

/**
 * Where a hop was written.
 *
 * @param number its place in the chain, such as {@code 3}, or {@code 2.1} inside a hybrid's step
 * @param notes what may be wrong with it, if it should fail
 */
public record Hop(String number, Site site, List<String> notes) {
  /** Copies the notes. */
  public Hop {
    notes = List.copyOf(notes);
  }
}
