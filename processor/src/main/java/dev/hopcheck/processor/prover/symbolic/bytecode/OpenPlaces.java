package dev.hopcheck.processor.prover.symbolic.bytecode;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.EveryTurn;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.WellFormed;
import dev.hopcheck.processor.prover.symbolic.bytecode.LoopTurn.Place;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The places of a counted loop that have no closed form, and formulas about them.
 *
 * @param start their values at the start of any turn, which are made of variables
 */
record OpenPlaces(CountedLoop loop, List<Place> places, Map<Place, Value> start) {
  /** What the places hold at some time. */
  interface Contents {
    @Nullable Value at(Place place);
  }

  List<Term> terms(Contents contents) {
    return FlatValue.ofData(
            places.stream().map(place -> requireNonNull(contents.at(place))).toList())
        .terms();
  }

  List<Term> variables() {
    return terms(start::get);
  }

  /**
   * Returns that an invariant is well formed and true after so many turns. One that mentions a
   * turn's own draw would mean something else in each, and gets "false".
   */
  Term holds(Term invariant, Term turns, Contents contents) {
    if (invariant.equals(Logic.TRUE)) {
      return invariant;
    }
    List<Term> values = terms(contents);
    return canState(invariant) && fit(values)
        ? at(turns, values).apply(Logic.and(WellFormed.of(invariant), invariant))
        : Logic.FALSE;
  }

  boolean canState(Term formula) {
    return variables()
        .containsAll(Term.subterms(List.of(formula)).stream().filter(loop::isLocal).toList());
  }

  /**
   * Returns that the places begin with their first values, and that in each turn the invariant
   * holds and some path leads to their next values.
   *
   * @param after their values after any number of turns, by a {@link Recurrence}
   */
  Term unfolding(
      Term count,
      Term invariant,
      Contents first,
      Function<Term, Map<Place, Value>> after,
      List<SymbolicPath.Ended<List<Term>>> steps,
      Substitution blocks) {
    Term turn = loop.turn();
    Map<Place, Value> now = after.apply(turn);
    List<Term> next = terms(after.apply(Ints.plus(turn, Ints.ONE))::get);
    Substitution current = at(turn, terms(now::get));
    Term some = Logic.FALSE;
    for (SymbolicPath.Ended<List<Term>> step : steps) {
      Term taken = current.apply(blocks.apply(Logic.and(step.path().conditions())));
      List<Term> result = current.all(blocks.all(step.result()));
      some = Logic.or(some, fit(result) ? Logic.and(taken, Logic.equal(next, result)) : taken);
    }
    Term formula =
        Logic.and(
            Logic.equal(terms(after.apply(Ints.ZERO)::get), terms(first)),
            Logic.implies(
                Ints.less(turn, count), Logic.and(holds(invariant, turn, now::get), some)));
    return EveryTurn.holds(turn, formula, count, terms(now::get));
  }

  /** Only a path that cannot be taken may leave values of another shape. */
  private boolean fit(List<Term> values) {
    return Term.sorts(values).equals(Term.sorts(variables()));
  }

  private Substitution at(Term turns, List<Term> values) {
    Map<Symbol, Term> map = new HashMap<>(Map.of(loop.turn().symbol(), turns));
    List<Term> variables = variables();
    for (int i = 0; i < variables.size(); i++) {
      if (loop.isLocal(variables.get(i))) {
        map.put(variables.get(i).symbol(), values.get(i));
      }
    }
    return Substitution.of(map);
  }
}
