package dev.hopcheck.processor.mutation;

/**
 * A source file with one mistake put in.
 *
 * @param change what was replaced, and by what
 */
record Mutant(Kind kind, long line, String change, String source) {
  enum Kind {
    SWAPPED_ARGUMENT,
    DROPPED_STATEMENT,
    FLIPPED_CONDITION,
    REUSED_DRAW
  }
}
