/**
 * Derives from a reduction's paths what it costs, and holds that to counts on the JVM. It runs
 * after the kernel, and no verdict depends on it.
 */
@NullMarked
package dev.hopcheck.processor.prover.cost;

import org.jspecify.annotations.NullMarked;
