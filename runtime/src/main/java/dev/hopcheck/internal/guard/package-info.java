/**
 * What the processor's class loader makes users' code call while it is checked. Nothing here is
 * public API.
 */
@NullMarked
package dev.hopcheck.internal.guard;

import org.jspecify.annotations.NullMarked;
