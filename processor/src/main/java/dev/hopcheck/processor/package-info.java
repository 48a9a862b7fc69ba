/**
 * The annotation processor. It reads and validates elements, generates code, and once javac has
 * written the classes it loads, checks, proves and reports.
 */
@NullMarked
package dev.hopcheck.processor;

import org.jspecify.annotations.NullMarked;
