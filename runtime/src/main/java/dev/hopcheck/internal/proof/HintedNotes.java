package dev.hopcheck.internal.proof;

import dev.hopcheck.proof.Hint;
import dev.hopcheck.proof.Hop;
import java.util.AbstractList;
import java.util.List;

/**
 * The notes of a {@link Hop}, which carry its hints along. That record is public, so it cannot gain
 * a component.
 */
public final class HintedNotes extends AbstractList<String> {
  private final List<String> notes;
  private final List<Hint<?, ?>> hints;

  public HintedNotes(List<String> notes, List<Hint<?, ?>> hints) {
    this.notes = List.copyOf(notes);
    this.hints = List.copyOf(hints);
  }

  /** Returns what the hop's author says of why it holds. */
  public static List<Hint<?, ?>> hintsOf(Hop hop) {
    return hop.notes() instanceof HintedNotes hinted ? hinted.hints : List.of();
  }

  @Override
  public String get(int index) {
    return notes.get(index);
  }

  @Override
  public int size() {
    return notes.size();
  }
}
