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
  /** Changes its second operand and nothing else. */
  ALTERS,
  /** Changes the last array that it is given. */
  FILLS,
  /** Changes a container that a function supplies. */
  COLLECTS,
  /** Keeps its operands inside an object of the JDK, where no walk over fields finds them. */
  KEEPS,
  /** Shows the capacity of a {@code BitSet}, which a {@code clone} of it may trim. */
  MEASURES,
  /** Shows the order of its receiver. Any method is taken to show that of its arguments. */
  ITERATES,
  /** Returns a stream that reads its receiver only once it runs. */
  STREAMS,
  /** Takes the first element of its receiver that equals its argument. */
  PICKS,
  /** Looks up the elements of one of its two operands in the other, in any order. */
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
