/**
 * Looks inside users' objects, to compare answers by content and states by everything that could
 * ever show. Nothing here is public API.
 */
@NullMarked
package dev.hopcheck.internal.value;

import org.jspecify.annotations.NullMarked;
