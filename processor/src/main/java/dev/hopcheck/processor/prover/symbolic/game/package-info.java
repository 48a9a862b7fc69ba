/**
 * Games and claims with symbolic arguments, and the paths that one game takes on one query. It
 * knows nothing of a second game.
 */
@NullMarked
package dev.hopcheck.processor.prover.symbolic.game;

import org.jspecify.annotations.NullMarked;
