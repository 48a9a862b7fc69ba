package dev.hopcheck.internal.instance;

import java.util.Map;

/**
 * A theorem with values for its parameters.
 *
 * @param name how a reader would find it again, such as {@code kappa = 1, seed 0}
 * @param sizes its sizes by name; none for an instance that the user lists
 */
public record Instance(String name, Map<String, Integer> sizes, Object theorem) {}
