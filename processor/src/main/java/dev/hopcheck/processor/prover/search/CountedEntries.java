package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.AnyKey;
import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.kernel.StatePattern;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Guesses that a table's keys or values are numbers that a counter, or its own size, has counted.
 */
final class CountedEntries {
  private CountedEntries() {}

  /** The states are the first that are met with some patterns. */
  static List<Invariant> from(Arrival first) {
    List<Term> counters =
        first.variables().stream()
            .filter(variable -> variable.sort() == Sort.INT && !variable.symbol().sized())
            .toList();
    return first.tables().stream().flatMap(table -> of(table, counters).stream()).toList();
  }

  private static List<Invariant> of(StatePattern.Slot table, List<Term> counters) {
    Term members = table.base().members();
    List<Term> key = AnyKey.of(table.pattern());
    boolean byKeys = isNumber(key);
    boolean byValues = table.base().family().isEmpty() && isNumber(table.pattern().termsAt(key));
    if (!byKeys && !byValues) {
      return List.of();
    }
    Term has = table.pattern().contains(key);
    Term size = Table.sizeOf(members);
    List<Invariant> guesses = new ArrayList<>();
    for (Term counter : Stream.concat(counters.stream(), Stream.of(size)).toList()) {
      guesses.add(new Invariant.Holds(Ints.atMost(counter, size)));
      guesses.add(new Invariant.Holds(Ints.atMost(size, counter)));
      for (Term start : List.of(Ints.ZERO, Ints.ONE)) {
        UnaryOperator<Term> counted = number -> Ints.isIndex(Ints.minus(number, start), counter);
        if (byKeys) {
          guesses.add(
              new Invariant.ForAllKeys(members, Logic.equal(has, counted.apply(key.get(0)))));
        }
        if (byValues) {
          Term value = table.pattern().termsAt(key).get(0);
          guesses.add(new Invariant.ForAllKeys(members, Logic.implies(has, counted.apply(value))));
        }
      }
    }
    return guesses;
  }

  private static boolean isNumber(List<Term> terms) {
    return Term.sorts(terms).equals(List.of(Sort.INT));
  }
}
