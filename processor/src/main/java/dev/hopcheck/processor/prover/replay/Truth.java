package dev.hopcheck.processor.prover.replay;

import java.util.function.IntFunction;

/** The outcome of a comparison in which some symbols may have no value. */
enum Truth {
  FALSE,
  UNKNOWN,
  TRUE;

  static Truth of(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  Truth and(Truth other) {
    return compareTo(other) < 0 ? this : other;
  }

  /** Returns the conjunction over the indices below the count, and stops at a false one. */
  static Truth all(int count, IntFunction<Truth> each) {
    Truth all = TRUE;
    for (int i = 0; i < count && all != FALSE; i++) {
      all = all.and(each.apply(i));
    }
    return all;
  }
}
