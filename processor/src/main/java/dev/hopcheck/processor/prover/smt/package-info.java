/**
 * Puts the prover's questions to SMTInterpol. Only an "unsatisfiable" is ever relied on; a model
 * merely guides the search.
 */
@NullMarked
package dev.hopcheck.processor.prover.smt;

import org.jspecify.annotations.NullMarked;
