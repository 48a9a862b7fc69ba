/** Tells the user what the engines found, as compiler messages and as files. It decides nothing. */
@NullMarked
package dev.hopcheck.processor.report;

import org.jspecify.annotations.NullMarked;
