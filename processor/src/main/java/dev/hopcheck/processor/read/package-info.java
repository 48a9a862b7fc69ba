/**
 * Reads annotated elements into plain records, and refuses their misuse. No later stage sees an
 * element, but to put an error on it.
 */
@NullMarked
package dev.hopcheck.processor.read;

import org.jspecify.annotations.NullMarked;
