/**
 * Follows javac and the build tool, and decides which proofs are due for a check. No class of an
 * unchecked proof stays on disk, and a change to what a proof uses has it checked again.
 */
@NullMarked
package dev.hopcheck.processor.build;

import org.jspecify.annotations.NullMarked;
