/** Describes games and their queries as plain data, and starts them. Nothing here is public API. */
@NullMarked
package dev.hopcheck.internal.game;

import org.jspecify.annotations.NullMarked;
