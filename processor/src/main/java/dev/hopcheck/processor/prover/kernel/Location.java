package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Equations;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.PausedQueries;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The states of the games that have given patterns, and what is said to hold of all of them.
 *
 * @param first any arrival with those patterns; its values do not matter
 */
public record Location(Arrival first, List<Invariant> invariants) {
  /** Returns the variables of the patterns, those of their tables too. */
  public List<Term> variables() {
    List<Term> variables = new ArrayList<>(first.variables());
    for (StatePattern.Slot table : first.tables()) {
      Table.Base base = table.base();
      Term.subterms(List.of(base.members(), base.values(), base.paired())).stream()
          .filter(term -> term.is(Symbol.Role.VARIABLE))
          .forEach(variables::add);
    }
    return variables;
  }

  /** Returns which queries are put to it, given those of the claim. */
  public List<Queries.Case> takes(List<Queries.Case> queries) {
    return first.isPaused() ? List.of(PausedQueries.NEXT_TURN) : queries;
  }

  public List<Term> hypotheses() {
    return invariants.stream().map(one -> one.hypothesis(first)).toList();
  }

  /** Returns that each size of a table that the invariant speaks of lies in the range. */
  List<Term> sizesWithin(Interval range) {
    var spoken = Term.subterms(hypotheses());
    return first.tables().stream()
        .map(table -> Table.sizeOf(table.base().members()))
        .filter(spoken::contains)
        .map(size -> Ints.within(size, range))
        .toList();
  }

  /** Returns the invariant and some more hypotheses, solved as far as they go. */
  Equations assume(List<Term> more) {
    return Equations.solve(
        Stream.concat(hypotheses().stream(), more.stream()).toList(), variables());
  }

  /**
   * Returns the step with what the invariant, and its own scans, say of the keys that it looks up.
   *
   * @param beside if a table is scanned, the look-ups of all games; what is learnt of those is
   *     followed one step further
   */
  Step inform(Step step, Substitution solution, List<Term> beside) {
    List<Term> terms = new ArrayList<>(step.terms());
    terms.addAll(beside);
    Set<Term> facts = new LinkedHashSet<>();
    for (int round = 0; round < (beside.isEmpty() ? 1 : 2); round++) {
      for (Invariant invariant : invariants) {
        if (invariant instanceof Invariant.ForAllKeys all) {
          facts.addAll(all.instances(first, terms, solution));
        }
      }
      if (!beside.isEmpty()) {
        step.move().facts().stream()
            .filter(AnyKey::occursIn)
            .forEach(fact -> facts.addAll(AnyKey.instances(fact, terms)));
      }
      terms.addAll(facts);
    }
    return facts.isEmpty() ? step : step.knowing(List.copyOf(facts));
  }
}
