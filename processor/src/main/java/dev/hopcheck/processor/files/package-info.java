/**
 * Finds where javac keeps classes, and reads and replaces files. The build and the reports share
 * it.
 */
@NullMarked
package dev.hopcheck.processor.files;

import org.jspecify.annotations.NullMarked;
