/**
 * Writes what the search has found as a reader would: the chain, and the invariants with the names
 * of fields. No verdict rests on it.
 */
@NullMarked
package dev.hopcheck.processor.prover.search.explain;

import org.jspecify.annotations.NullMarked;
