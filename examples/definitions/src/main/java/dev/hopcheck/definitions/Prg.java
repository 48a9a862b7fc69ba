package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.In;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;

/** A generator that doubles the length of a seed. */
public interface Prg {
  /** Returns a string twice as long. */
  @Deterministic
  @In("doubled")
  Bits expand(Bits seed);

  /** Returns the strings that a seed may expand to. */
  default Domain<Bits> doubled(Bits seed) {
    return Domain.bits(2 * seed.length());
  }
}
