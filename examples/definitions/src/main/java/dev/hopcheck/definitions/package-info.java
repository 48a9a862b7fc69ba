/**
 * Schemes, constructions and security notions. A notion is a specification with its two games, and
 * its method {@code of} states the claim.
 */
@NullMarked
package dev.hopcheck.definitions;

import org.jspecify.annotations.NullMarked;
