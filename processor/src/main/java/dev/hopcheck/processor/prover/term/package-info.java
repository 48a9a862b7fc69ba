/**
 * The prover's terms: integers, bit strings and opaque values, kept in normal forms. The
 * constructors do the algebra that a solver would not, and each rewrite keeps a term's value.
 */
@NullMarked
package dev.hopcheck.processor.prover.term;

import org.jspecify.annotations.NullMarked;
