/**
 * Writes the page of a proof as HTML and LaTeX. Every value that a template prints is escaped, so a
 * user's text stays text.
 */
@NullMarked
package dev.hopcheck.processor.report.page;

import org.jspecify.annotations.NullMarked;
