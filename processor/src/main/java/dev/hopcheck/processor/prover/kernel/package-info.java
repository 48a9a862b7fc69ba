/**
 * Trusted: checks a certificate in one pass, with no search, and alone makes a theorem.
 * docs/rules.md states each rule, with its side conditions and why it is sound.
 */
@NullMarked
package dev.hopcheck.processor.prover.kernel;

import org.jspecify.annotations.NullMarked;
