package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.WellFormed;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.UnknownValues;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One conjunct of what holds at a location. A table is named by the variable for its set of keys. A
 * conjunct that makes no sense at the location has the goal "false".
 */
public sealed interface Invariant {
  /** Returns a formula that implies it of the states that have arrived. */
  Term goal(Arrival arrival);

  /** Returns what it says of the variables of any arrival's patterns, as far as one formula can. */
  Term hypothesis(Arrival patterns);

  /** It is part of the invariant that its formula keeps its meaning when values are put in. */
  private static Term meaningful(Term formula) {
    Term wellFormed = WellFormed.of(formula);
    return wellFormed.equals(Logic.TRUE) ? formula : Logic.and(formula, wellFormed);
  }

  /** A formula in the state's variables and its tables. */
  record Holds(Term formula) implements Invariant {
    @Override
    public Term goal(Arrival arrival) {
      return arrival.meaningOf(meaningful(formula), List.of());
    }

    @Override
    public Term hypothesis(Arrival patterns) {
      return meaningful(formula);
    }
  }

  /** A formula about {@link AnyKey} of a table. It is assumed of each key that a query looks up. */
  record ForAllKeys(Term table, Term formula) implements Invariant {
    @Override
    public Term goal(Arrival arrival) {
      StatePattern.Slot slot = arrival.table(table);
      List<Term> key = AnyKey.of(slot.pattern());
      Term goal = arrival.meaningOf(meaningful(formula), key);
      if (!formula.mentions(Term.Op.SLICE)) {
        return goal;
      }
      // A key is one that was just written, or is none. The normal forms see through its slices.
      List<Term> cases = new ArrayList<>();
      Term isWritten = Logic.FALSE;
      for (Table.Write write : slot.content().writes()) {
        cases.add(Substitution.of(key, write.key()).apply(goal));
        isWritten = Logic.or(isWritten, Logic.equal(key, write.key()));
      }
      return Logic.and(Logic.and(cases), Logic.or(isWritten, goal));
    }

    @Override
    public Term hypothesis(Arrival patterns) {
      return Logic.TRUE;
    }

    /** Returns what it says of any key, and of each key that the terms look up. */
    List<Term> instances(Arrival patterns, List<Term> terms, Substitution solution) {
      List<Term> key = AnyKey.of(patterns.table(table).pattern());
      Term general = solution.apply(meaningful(formula));
      List<Term> instances = new ArrayList<>(List.of(general));
      instances.addAll(AnyKey.instances(general, key, solution.apply(table), terms));
      return instances;
    }
  }

  /** Two tables have the same keys, with the terms of the first's in this order in the second's. */
  record SameKeys(Term first, Term second, List<Integer> order) implements Invariant {
    public SameKeys {
      order = List.copyOf(order);
    }

    @Override
    public Term goal(Arrival arrival) {
      List<Term> key = AnyKey.of(arrival.table(first).pattern());
      if (!order.stream()
          .sorted()
          .toList()
          .equals(IntStream.range(0, key.size()).boxed().toList())) {
        return Logic.FALSE;
      }
      List<Term> other = order.stream().map(key::get).toList();
      boolean lengthsStay =
          IntStream.range(0, other.size())
              .allMatch(
                  i ->
                      other.get(i).sort() != Sort.BITS
                          || (i > 0 && order.get(i - 1) == order.get(i) - 1));
      return lengthsStay
              && Term.sorts(other).equals(Term.sorts(AnyKey.of(arrival.table(second).pattern())))
          ? Logic.equal(
              arrival.table(first).content().contains(key),
              arrival.table(second).content().contains(other))
          : Logic.FALSE;
    }

    @Override
    public Term hypothesis(Arrival patterns) {
      return Logic.equal(first, Table.reordered(second, order));
    }
  }

  /** Two maps have the same entries. */
  record SameEntries(Term first, Term second) implements Invariant {
    @Override
    public Term goal(Arrival arrival) {
      StatePattern.Slot a = arrival.table(first);
      StatePattern.Slot b = arrival.table(second);
      List<Term> key = AnyKey.of(a.pattern());
      if (!key.equals(AnyKey.of(b.pattern()))
          || !UnknownValues.signature(a.base().pattern())
              .equals(UnknownValues.signature(b.base().pattern()))) {
        return Logic.FALSE;
      }
      Term present = a.content().contains(key);
      return Logic.and(
          Logic.equal(present, b.content().contains(key)),
          Logic.implies(present, Logic.equal(a.content().termsAt(key), b.content().termsAt(key))));
    }

    @Override
    public Term hypothesis(Arrival patterns) {
      return Logic.equal(
          patterns.table(first).base().values(), patterns.table(second).base().values());
    }
  }

  /** A table's keys are bit strings, and it has p followed by 0 just if it has p followed by 1. */
  record Paired(Term table) implements Invariant {
    @Override
    public Term goal(Arrival arrival) {
      StatePattern.Slot slot = arrival.table(table);
      List<Term> key = AnyKey.of(slot.pattern());
      Function<Term, Term> has =
          bit ->
              slot.content()
                  .contains(
                      FlatValue.ofData(
                              Values.bits(BitStrings.concat(key.get(1), BitStrings.ofBit(bit))))
                          .terms());
      return Term.sorts(key).equals(List.of(Sort.INT, Sort.BITS))
          ? Logic.equal(has.apply(Logic.FALSE), has.apply(Logic.TRUE))
          : Logic.FALSE;
    }

    @Override
    public Term hypothesis(Arrival patterns) {
      return patterns.table(table).base().paired();
    }
  }
}
