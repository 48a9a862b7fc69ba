/** Theorems from published papers on KEMs. Each holds for all of its parameters. */
@NullMarked
package dev.hopcheck.research;

import org.jspecify.annotations.NullMarked;
