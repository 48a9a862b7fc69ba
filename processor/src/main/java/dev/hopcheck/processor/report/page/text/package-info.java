/** Prose and mathematics as tokens that belong to no format. Each format escapes all their text. */
@NullMarked
package dev.hopcheck.processor.report.page.text;

import org.jspecify.annotations.NullMarked;
