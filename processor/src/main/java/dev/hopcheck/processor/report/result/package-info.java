/**
 * What is known about a proof, as plain records that are written to JSON and read back unchanged.
 * Messages and reports are made from these alone; docs/json.md describes each field.
 */
@NullMarked
package dev.hopcheck.processor.report.result;

import org.jspecify.annotations.NullMarked;
