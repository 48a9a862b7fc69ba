/**
 * Reads the bytecode that a proof can reach, and refuses what would escape the model. It also says
 * which calls of the JDK need a guard as they run.
 */
@NullMarked
package dev.hopcheck.processor.vet;

import org.jspecify.annotations.NullMarked;
