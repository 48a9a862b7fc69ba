package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;

/** A group for Diffie-Hellman whose elements are all the bit strings of one length. */
public interface NominalGroup<E> extends DhGroup<Bits, E> {
  /** Returns the length of an element. */
  @Deterministic
  @Range(min = 1, max = 1 << 24)
  int length();

  @Override
  default Domain<Bits> elements() {
    return Domain.bits(length());
  }
}
