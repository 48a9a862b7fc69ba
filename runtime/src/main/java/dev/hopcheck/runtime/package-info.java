/**
 * What games are written with: coins, bit strings, groups, residues and finite domains. All of it
 * also runs as ordinary Java, on SecureRandom.
 */
@NullMarked
package dev.hopcheck.runtime;

import org.jspecify.annotations.NullMarked;
