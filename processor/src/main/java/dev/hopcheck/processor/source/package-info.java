/**
 * Remembers where things stand in the sources. Errors found after compilation are put on their
 * lines with it.
 */
@NullMarked
package dev.hopcheck.processor.source;

import org.jspecify.annotations.NullMarked;
