package dev.hopcheck.processor.verdict;

import dev.hopcheck.internal.run.Limits;

/**
 * The options that the engines heed.
 *
 * @param prover whether the prover tries the hops
 * @param audit whether the solver's answers are checked
 */
public record EngineOptions(Limits limits, boolean prover, boolean audit) {}
