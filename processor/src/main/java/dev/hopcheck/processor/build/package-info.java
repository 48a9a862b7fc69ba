/**
 * Keeps a build's files honest: no class of an unchecked proof stays on disk, and a change to what
 * a proof uses has it checked again. It knows files, and nothing of what a check does.
 */
@NullMarked
package dev.hopcheck.processor.build;

import org.jspecify.annotations.NullMarked;
