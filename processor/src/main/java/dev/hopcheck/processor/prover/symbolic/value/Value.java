package dev.hopcheck.processor.prover.symbolic.value;

/** What a local variable, a field or an element holds. */
public sealed interface Value permits Leaf, Obj {}
