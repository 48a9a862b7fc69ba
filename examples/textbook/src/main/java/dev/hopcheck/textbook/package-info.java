/** Theorems from a first course. Each holds for all of its parameters. */
@NullMarked
package dev.hopcheck.textbook;

import org.jspecify.annotations.NullMarked;
