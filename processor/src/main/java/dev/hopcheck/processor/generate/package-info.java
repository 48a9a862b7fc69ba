/**
 * Writes the builders, the state records and the harnesses. It works from the plain records of the
 * reading stage.
 */
@NullMarked
package dev.hopcheck.processor.generate;

import org.jspecify.annotations.NullMarked;
