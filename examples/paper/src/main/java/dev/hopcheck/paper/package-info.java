/** The case studies of "Game Hopping in Lean". Each holds for all of its parameters. */
@NullMarked
package dev.hopcheck.paper;

import org.jspecify.annotations.NullMarked;
