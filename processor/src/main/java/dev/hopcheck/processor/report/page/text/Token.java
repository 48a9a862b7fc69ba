package dev.hopcheck.processor.report.page.text;

/** A piece of text, or the beginning or the end of a group of pieces. */
public record Token(Kind kind, String text) {
  public static final Token END = new Token(Kind.END, "");

  /** How a token is set. The names are part of the format of stored listings. */
  public enum Kind {
    PROSE,
    KEYWORD,
    VARIABLE,
    /** The name of a game, an algorithm or a constant. */
    NAME,
    /** Digits, punctuation and operators. */
    SYMBOL,
    /** Text that is shown letter for letter. */
    CODE,
    SUPERSCRIPT,
    SUBSCRIPT,
    /** The group that a {@code DENOMINATOR} follows. */
    NUMERATOR,
    DENOMINATOR,
    /** What differs from the other side. */
    MARK,
    END;

    /** Returns whether it begins a group, which lasts until the matching {@code END}. */
    public boolean opens() {
      return compareTo(SUPERSCRIPT) >= 0 && this != END;
    }
  }
}
