package dev.hopcheck.processor.prover.symbolic.value;

/** What a local variable, a field or an element holds. */
public sealed interface Value permits Leaf, Obj {
  /** Returns whether it is a number of the width {@link Leaf.Width#COUNT}. */
  default boolean isCount() {
    return false;
  }
}
