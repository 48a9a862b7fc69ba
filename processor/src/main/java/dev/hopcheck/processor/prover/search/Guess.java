package dev.hopcheck.processor.prover.search;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.rule.StatePattern;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A statement about two states that may turn out to be invariant.
 *
 * @param hypothesis the statement, about the variables of the states' patterns
 * @param goal gives a formula that implies it of two states with those patterns
 */
public record Guess(Term hypothesis, Function<Arrival, Term> goal) {
  private static final Name ANY_KEY = Name.root("anyKey");

  /** States, with the values of all variables and the content of all tables. */
  public record Arrival(
      List<Term> variables,
      List<Term> values,
      List<StatePattern.Slot> tables,
      Substitution substitution) {
    public Arrival(List<Term> variables, List<Term> values, List<StatePattern.Slot> tables) {
      this(variables, values, tables, Substitution.of(variables, values));
    }

    Table content(int table) {
      return tables.get(table).content();
    }
  }

  /**
   * Makes the guess of a formula. One that mentions anything but the variables and lasting terms
   * would mean one thing before a query and another after it, and is never shown.
   */
  public static Guess of(Term formula) {
    List<Term> free =
        Term.subterms(List.of(formula)).stream()
            .filter(term -> term.is(Symbol.Role.VARIABLE) || term.is(Symbol.Role.DRAW))
            .toList();
    return new Guess(
        formula,
        arrival ->
            arrival.variables().containsAll(free)
                ? arrival.substitution().apply(formula)
                : Logic.FALSE);
  }

  /**
   * Two tables have the same keys, up to the order of their terms. It is shown for one unknown key.
   */
  static Guess sameKeys(List<StatePattern.Slot> tables, int a, int b, List<Integer> order) {
    List<Term> key = anyKey(tables.get(a));
    List<Term> other = order.stream().map(key::get).toList();
    return new Guess(
        Logic.equal(
            tables.get(a).base().members(), Table.reordered(tables.get(b).base().members(), order)),
        arrival ->
            Logic.equal(arrival.content(a).contains(key), arrival.content(b).contains(other)));
  }

  /** Two maps have the same entries. */
  static Guess sameEntries(List<StatePattern.Slot> tables, int a, int b) {
    List<Term> key = anyKey(tables.get(a));
    return new Guess(
        Logic.equal(tables.get(a).base().values(), tables.get(b).base().values()),
        arrival ->
            Logic.and(
                Logic.equal(arrival.content(a).contains(key), arrival.content(b).contains(key)),
                Logic.implies(
                    arrival.content(a).contains(key),
                    Logic.equal(
                        arrival.content(a).termsAt(key), arrival.content(b).termsAt(key)))));
  }

  /** A table's keys are bit strings, and it has p followed by 0 just if it has p followed by 1. */
  static Guess paired(List<StatePattern.Slot> tables, int a) {
    Term prefix = anyKey(tables.get(a)).get(1);
    Function<Term, List<Term>> with =
        bit ->
            FlatValue.ofData(Values.bits(BitStrings.concat(prefix, BitStrings.ofBit(bit)))).terms();
    return new Guess(
        tables.get(a).base().paired(),
        arrival ->
            Logic.equal(
                arrival.content(a).contains(with.apply(Logic.FALSE)),
                arrival.content(a).contains(with.apply(Logic.TRUE))));
  }

  static List<Term> anyKey(StatePattern.Slot table) {
    List<Term> key = new ArrayList<>();
    List<Term> example = requireNonNull(table.pattern().keys()).terms();
    for (int i = 0; i < example.size(); i++) {
      Name name = ANY_KEY.child("" + i);
      if (i + 1 < example.size() && example.get(i + 1).sort() == Sort.BITS) {
        key.add(Symbol.within(name, Symbol.Role.VARIABLE, Interval.LENGTH).apply());
      } else {
        Symbol symbol = Symbol.of(name, Symbol.Role.VARIABLE, example.get(i).sort());
        key.add(symbol.sized() ? symbol.apply(key.get(i - 1)) : symbol.apply());
      }
    }
    return key;
  }
}
