/**
 * Trusted: terms in normal forms, whose every rewrite keeps their value, and the questions about
 * them that go to SMTInterpol. Only an "unsatisfiable" is ever relied on.
 */
@NullMarked
package dev.hopcheck.processor.prover.logic;

import org.jspecify.annotations.NullMarked;
