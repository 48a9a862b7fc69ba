/**
 * Fills a theorem's parameters with small sizes and arbitrary schemes. Nothing here is public API.
 */
@NullMarked
package dev.hopcheck.internal.instance;

import org.jspecify.annotations.NullMarked;
