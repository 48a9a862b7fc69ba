package dev.hopcheck.processor.prover.logic;

import java.util.List;

/**
 * A polynomial written as {@code slope * variable + offset}. The variable may still occur in the
 * slope, as a higher power, and inside the other variables.
 */
public record Linear(Term variable, Term slope, Term offset) {
  /** Writes it so for each of its variables. */
  public static List<Linear> of(Term polynomial) {
    return Ints.monomials(polynomial).keySet().stream()
        .flatMap(monomial -> Polynomials.variables(monomial).stream())
        .distinct()
        .map(
            variable -> {
              Term slope = Polynomials.without(polynomial, variable);
              return new Linear(
                  variable, slope, Ints.minus(polynomial, Ints.times(slope, variable)));
            })
        .toList();
  }
}
