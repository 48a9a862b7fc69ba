/**
 * Keeps the text of games and proofs beside their classes, as Java and as pseudocode. So a report
 * can show a game that comes from a jar.
 */
@NullMarked
package dev.hopcheck.processor.report.page.listing;

import org.jspecify.annotations.NullMarked;
