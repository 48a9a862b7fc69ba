/**
 * Runs users' code under control: its coins, its limits and its refusals. Nothing here is public
 * API.
 */
@NullMarked
package dev.hopcheck.internal.run;

import org.jspecify.annotations.NullMarked;
