/**
 * Guesses relations between states, and matchings of draws. Nothing here is trusted: a bad guess is
 * refuted, and at worst loses a proof.
 */
@NullMarked
package dev.hopcheck.processor.prover.search;

import org.jspecify.annotations.NullMarked;
