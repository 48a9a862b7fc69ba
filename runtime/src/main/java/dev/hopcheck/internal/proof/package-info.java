/**
 * Takes a proof object through the calculus, to the obligations that the exhaustive checker
 * settles. It also sees the parts of games and claims that users do not.
 */
@NullMarked
package dev.hopcheck.internal.proof;

import org.jspecify.annotations.NullMarked;
