package dev.hopcheck.processor.prover.hop;

import dev.hopcheck.processor.prover.rule.Functions;

/**
 * Which rules one attempt uses. Every choice is sound.
 *
 * @param delays whether stored draws wait until they are needed
 * @param caches whether maps of fresh draws are read as random functions
 * @param opening which of the couplings of the constructors' draws is taken
 */
record Strategy(boolean delays, boolean caches, Functions functions, int opening) {}
