/** Runs bytecode on symbolic values, one path at a time. Whatever it does not model stops it. */
@NullMarked
package dev.hopcheck.processor.prover.symbolic.bytecode;

import org.jspecify.annotations.NullMarked;
