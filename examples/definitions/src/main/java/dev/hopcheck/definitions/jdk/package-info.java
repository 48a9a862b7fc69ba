/**
 * The JDK's primitives as schemes, so that the constructions run on real keys. That they keep their
 * promises and are secure is what a theorem assumes, so a proof that reaches one is an error.
 */
@NullMarked
package dev.hopcheck.definitions.jdk;

import org.jspecify.annotations.NullMarked;
