package dev.hopcheck.processor.prover.logic;

/** What a term denotes. */
public enum Sort {
  BOOL,
  /** A mathematical integer. Java's wrapping is written out where it can happen. */
  INT,
  /** A bit string, read as an endless sequence that is 0 past its length. */
  BITS,
  /** A value with nothing but equality: an element of a type variable, a coin, a table. */
  ATOM
}
