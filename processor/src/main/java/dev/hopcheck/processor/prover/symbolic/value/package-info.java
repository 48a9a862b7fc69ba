/**
 * Java's values as the prover holds them. The shape of an object is concrete, and its numbers, bits
 * and atoms are terms.
 */
@NullMarked
package dev.hopcheck.processor.prover.symbolic.value;

import org.jspecify.annotations.NullMarked;
