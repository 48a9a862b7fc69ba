/**
 * One small theorem for each way to write an abstraction. The checker could decide these hops with
 * none; they are written out to show how.
 */
@NullMarked
package dev.hopcheck.paper.idioms;

import org.jspecify.annotations.NullMarked;
