/**
 * Works out a proved bound at the real parameters that a theorem names. It has the theorem proved
 * for counts of any size where it can, and gives no number outside what the kernel has accepted.
 */
@NullMarked
package dev.hopcheck.processor.prover.numbers;

import org.jspecify.annotations.NullMarked;
