/**
 * Trusted: runs the code that builds a proof, and notes its claim and the chain that its author
 * wrote. It matches no fact to a hop, and accepts nothing.
 */
@NullMarked
package dev.hopcheck.processor.prover.symbolic.proof;

import org.jspecify.annotations.NullMarked;
