package dev.hopcheck.research;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.In;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;

/** A constant string of any length, which tells one hybrid KEM from another. */
public interface Label {
  /** Returns its length. */
  @Deterministic
  @Range(min = 0, max = 1 << 24)
  int length();

  /** Returns the string. */
  @Deterministic
  @In("strings")
  Bits bits();

  /** Returns all strings of that length. */
  default Domain<Bits> strings() {
    return Domain.bits(length());
  }
}
