/**
 * Arranges a result as a reader wants it: the theorem, each hop with its games, and what is known.
 * It chooses the words and the formulas once, for every format.
 */
@NullMarked
package dev.hopcheck.processor.report.page.view;

import org.jspecify.annotations.NullMarked;
