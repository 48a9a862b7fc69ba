/**
 * Shows that two games answer alike, or that one keeps within a domain, by induction on the
 * queries. It checks every guess that the search makes.
 */
@NullMarked
package dev.hopcheck.processor.prover.hop;

import org.jspecify.annotations.NullMarked;
