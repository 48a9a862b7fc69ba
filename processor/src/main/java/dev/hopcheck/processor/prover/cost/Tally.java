package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.replay.Operation;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** At most how often each operation is done. One that is never done is left out. */
record Tally(Map<Operation, Term> counts) {
  static final Tally NONE = new Tally(Map.of());

  static Tally of(Operation operation, Term count) {
    return new Tally(count.equals(Ints.ZERO) ? Map.of() : Map.of(operation, count));
  }

  static Tally once(Operation operation) {
    return of(operation, Ints.ONE);
  }

  Term countOf(Operation operation) {
    return counts.getOrDefault(operation, Ints.ZERO);
  }

  Tally plus(Tally other) {
    return join(other, Ints::plus);
  }

  /** Returns a tally that covers both. */
  Tally or(Tally other) {
    return join(other, Formulas::larger);
  }

  /** Returns what must be added to the other to cover this. */
  Tally beyond(Tally other) {
    return or(other).join(other, Ints::minus);
  }

  Tally times(Term factor) {
    return map(count -> Ints.times(count, factor));
  }

  Tally map(UnaryOperator<Term> change) {
    return join(NONE, (count, zero) -> change.apply(count));
  }

  /** Returns the part whose operations are of this kind, or are not. */
  Tally with(Operation.Kind kind, boolean wanted) {
    Map<Operation, Term> part = new HashMap<>(counts);
    part.keySet().removeIf(operation -> (operation.kind() == kind) != wanted);
    return new Tally(part);
  }

  Tally join(Tally other, BinaryOperator<Term> combine) {
    Map<Operation, Term> all = new HashMap<>(counts);
    all.putAll(other.counts);
    all.replaceAll(
        (operation, count) -> combine.apply(countOf(operation), other.countOf(operation)));
    all.values().removeIf(Ints.ZERO::equals);
    return new Tally(all);
  }
}
