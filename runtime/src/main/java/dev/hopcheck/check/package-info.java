/**
 * Checks proofs and measures adversaries from ordinary code, such as a JUnit test. The compiler
 * runs the same harness.
 */
@NullMarked
package dev.hopcheck.check;

import org.jspecify.annotations.NullMarked;
