/**
 * Runs a theorem's proof() on symbolic parameters. It gives each hop's goals, and the bound as
 * formulas.
 */
@NullMarked
package dev.hopcheck.processor.prover.chain;

import org.jspecify.annotations.NullMarked;
