/**
 * The prover, which shows hops for every size and every scheme. docs/prover.md states its rules and
 * why they are sound.
 */
@NullMarked
package dev.hopcheck.processor.prover;

import org.jspecify.annotations.NullMarked;
