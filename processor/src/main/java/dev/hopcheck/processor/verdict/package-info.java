/**
 * Takes one compiled proof through the exhaustive checker and the prover, to one plain result. It
 * knows nothing of javac, of the cache or of other proofs.
 */
@NullMarked
package dev.hopcheck.processor.verdict;

import org.jspecify.annotations.NullMarked;
