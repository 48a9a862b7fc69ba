package dev.hopcheck.processor.prover.search;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Proposes sizes at which an error term that the prover could not show may well be too small. */
final class Gaps {
  private static final int MOST_PARAMETERS = 4;
  private static final int FURTHEST = 12;

  private Gaps() {}

  /**
   * Returns equations for the least parameters at which the stated term is below 1 and the other.
   */
  static Optional<Term> between(Ratio stated, Ratio found) {
    List<Term> parameters =
        Term.subterms(stated.plus(found).terms()).stream()
            .filter(term -> term.is(Symbol.Role.PARAMETER))
            .sorted(Comparator.comparing(Term::toString))
            .toList();
    // Only a theorem's own parameters have both ends, and only those can be asked for.
    if (parameters.size() > MOST_PARAMETERS
        || parameters.stream()
            .anyMatch(one -> one.interval().min() == null || one.interval().max() == null)) {
      return Optional.empty();
    }
    for (int total = 0; total <= FURTHEST; total++) {
      for (List<Term> values : points(parameters, total)) {
        Substitution sizes = Substitution.of(parameters, values);
        Optional<Fraction> allowed =
            stated.at(sizes).filter(one -> one.compareTo(Fraction.ONE) < 0);
        if (allowed.isPresent()
            && found.at(sizes).filter(one -> one.compareTo(allowed.get()) > 0).isPresent()) {
          return Optional.of(Logic.equal(parameters, values));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the values in range that exceed the parameters' least ones by this much in all. */
  private static List<List<Term>> points(List<Term> parameters, int total) {
    if (parameters.isEmpty()) {
      return total == 0 ? List.of(List.of()) : List.of();
    }
    Interval range = parameters.get(0).interval();
    List<List<Term>> points = new ArrayList<>();
    for (int own = 0; own <= total; own++) {
      Term value = Ints.plus(Ints.of(requireNonNull(range.min())), Ints.of(own));
      if (value.interval().isWithin(range)) {
        for (List<Term> rest : points(parameters.subList(1, parameters.size()), total - own)) {
          points.add(Stream.concat(Stream.of(value), rest.stream()).toList());
        }
      }
    }
    return points;
  }
}
