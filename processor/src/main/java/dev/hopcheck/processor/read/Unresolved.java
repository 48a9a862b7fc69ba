package dev.hopcheck.processor.read;

/** A type that an annotated class mentions does not exist, or not yet. */
final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unresolved() {
    super(null, null, false, false);
  }
}
