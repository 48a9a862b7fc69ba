/**
 * The exhaustive checker: it runs games over every coin and every reachable state, in exact
 * fractions. Nothing here is public API.
 */
@NullMarked
package dev.hopcheck.internal.engine;

import org.jspecify.annotations.NullMarked;
