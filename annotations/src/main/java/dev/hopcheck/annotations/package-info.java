/**
 * The annotations that mark oracles, reductions, proofs and the promises of schemes. They depend on
 * nothing.
 */
package dev.hopcheck.annotations;
