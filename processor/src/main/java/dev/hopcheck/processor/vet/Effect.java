package dev.hopcheck.processor.vet;

/**
 * What an allowed JDK method does that is harmless on some operands only. A receiver counts as the
 * first operand.
 */
public enum Effect {
  /** Changes its first operand, and so whatever that is a view of. */
  WRITES,
  /** Changes its first operand and nothing else. */
  ADVANCES,
  /** Changes the last array that it is given. */
  FILLS,
  /** Changes a container that a function supplies. */
  COLLECTS,
  /** Shows the order of its receiver. Any method is taken to show that of its arguments. */
  ITERATES,
  /** Does not show the order of its arguments. */
  SEARCHES,
  /** Pours its last operand into its receiver or its result. */
  COPIES,
  /** Returns a view of its first operand. */
  VIEWS,
  /** Takes the hash code of its operands, or of their elements if they are arrays. */
  HASHES,
  /** Makes text of its operands, or of their elements if they are arrays. */
  PRINTS,
  /** Goes on into nested arrays. */
  DEEP,
  /** Reads a format string. */
  FORMATS,
  /** Uses the default locale's rules for case. */
  CASES,
  /** Compares its operands. */
  COMPARES,
  /** Looks at the class of its last operand. */
  CLASSIFIES
}
