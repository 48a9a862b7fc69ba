/**
 * Loads the classes under compilation, with guards put into their bytecode. The engines run what it
 * loads.
 */
@NullMarked
package dev.hopcheck.processor.load;

import org.jspecify.annotations.NullMarked;
