package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.rule.StatePattern;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A guess that speaks of every key of a table. It is shown for an unknown key, and assumed of each
 * that a query looks up.
 *
 * @param table the one whose look-ups it is assumed of
 */
public record Universal(List<StatePattern.Slot> tables, int table, Statement statement) {
  /** What it says of the unknown key, given the tables and the values of the state's variables. */
  interface Statement {
    Term of(IntFunction<Table> tables, UnaryOperator<Term> variables);
  }

  /** Returns the formula that it holds of the unknown key, in these states. */
  public Term goal(Guess.Arrival arrival) {
    return statement.of(arrival::content, arrival.substitution());
  }

  /** Returns what it says of the unknown key, and of each key that the terms look up. */
  public List<Term> instances(List<Term> terms, Substitution solution) {
    List<Term> key = Guess.anyKey(tables.get(table));
    Term general = solution.apply(statement.of(i -> tables.get(i).pattern(), term -> term));
    Optional<Term> members = Optional.of(solution.apply(tables.get(table).base().members()));
    List<Term> instances = new ArrayList<>(List.of(general));
    for (Term term : Term.subterms(terms)) {
      if (Table.membersOf(term).equals(members)) {
        List<Term> asked = term.arguments().subList(0, term.arguments().size() - 1);
        if (Term.sorts(asked).equals(Term.sorts(key))) {
          instances.add(Substitution.of(key, asked).apply(general));
        }
      }
    }
    return instances;
  }
}
