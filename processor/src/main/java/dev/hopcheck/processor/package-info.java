/**
 * The entry points that javac calls: two annotation processors and a plugin. They have elements
 * read and code generated, and hand the rest of the compilation to {@code build}.
 */
@NullMarked
package dev.hopcheck.processor;

import org.jspecify.annotations.NullMarked;
