/**
 * Not trusted: asks the solver again for each answer that a verdict rests on, has its proof
 * checked, and writes the question out for other solvers. An audit can only refuse.
 */
@NullMarked
package dev.hopcheck.processor.prover.audit;

import org.jspecify.annotations.NullMarked;
