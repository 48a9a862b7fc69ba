/**
 * Runs games on the JVM with seeded coins and queries, and holds each run against the symbolic
 * paths. It can only refuse a proof, and skips whatever it cannot evaluate.
 */
@NullMarked
package dev.hopcheck.processor.prover.replay;

import org.jspecify.annotations.NullMarked;
