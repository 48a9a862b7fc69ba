/**
 * Trusted: the rules of chains, and when two games or claims are the same. They are written once,
 * for the exhaustive checker's concrete games and the prover's symbolic ones.
 */
@NullMarked
package dev.hopcheck.internal.calculus;

import org.jspecify.annotations.NullMarked;
