package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.UnknownValues;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a loop's open places hold in the end, as a fixed function that is named by what one turn
 * computes. So two loops that compute alike give one function. All that the turns depend on is
 * among its arguments: their number, the first values, and each part of a turn that is the same in
 * all.
 */
final class Recurrence {
  private static final Name LOOP = Name.root("loop");
  private static final Set<Term.Op> COMMUTATIVE =
      EnumSet.of(Term.Op.AND, Term.Op.EQUAL, Term.Op.SUM, Term.Op.PRODUCT, Term.Op.XOR);

  private final CountedLoop loop;
  private final List<Term> variables;
  private final List<Term> arguments = new ArrayList<>();
  private final List<Object> definition = new ArrayList<>();

  private Recurrence(CountedLoop loop, List<Term> variables) {
    this.loop = loop;
    this.variables = variables;
  }

  /**
   * Returns nothing if a turn depends on a draw that is no block, or on a cell that moves.
   *
   * @param variables the terms of the open places at the start of a turn
   * @param steps their terms at its end, on each path
   */
  static Optional<Recurrence> of(
      CountedLoop loop,
      List<Value> entry,
      List<Term> variables,
      List<SymbolicPath.Ended<List<Term>>> steps,
      Substitution blocks) {
    Recurrence recurrence = new Recurrence(loop, variables);

    recurrence.arguments.addAll(FlatValue.ofData(entry).terms());
    recurrence.definition.add(entry.stream().map(UnknownValues::signature).toList());
    for (SymbolicPath.Ended<List<Term>> step : steps) {
      List<Term> terms = new ArrayList<>(List.of(Logic.and(step.path().conditions())));
      terms.addAll(step.result());
      if (!blocks.all(terms).stream().allMatch(recurrence::define)) {
        return Optional.empty();
      }
    }
    return Optional.of(recurrence);
  }

  /** Returns the open place with this index after so many turns. It has the pattern's sizes. */
  Value result(int index, Term turns, Value pattern) {
    Name name = LOOP.child("" + index, List.copyOf(definition));
    List<Term> all = Stream.concat(Stream.of(turns), arguments.stream()).toList();
    return UnknownValues.like(pattern, name, Symbol.Role.OPAQUE, all, true);
  }

  /**
   * Writes the term down in prefix order, with a hole for each part that is the same in all turns.
   */
  private boolean define(Term term) {
    if (!loop.varies(term)) {
      definition.add(term.sort());
      arguments.addAll(FlatValue.ofData(Leaf.of(term)).terms());
      return true;
    }
    if (term.equals(loop.turn()) || (loop.isLocal(term) && variables.contains(term))) {
      definition.add(term.equals(loop.turn()) ? -1 : variables.indexOf(term));
      return true;
    }
    List<Term> parts = partsOf(term);
    Object head =
        switch (term.op()) {
          case APPLY -> term.symbol();
          case SUM ->
              List.of(
                  parts.stream().map(part -> Ints.monomials(term).get(part)).toList(),
                  Ints.constant(term));
          default -> "";
        };
    definition.add(List.of(term.op(), head, term.arguments().size()));
    return (!term.is(Term.Op.APPLY) || term.is(Symbol.Role.OPAQUE))
        && parts.stream().allMatch(this::define);
  }

  /**
   * Where their order does not matter it follows the names of a game's draws, so the parts get one
   * that two games share.
   */
  private List<Term> partsOf(Term term) {
    return COMMUTATIVE.contains(term.op())
        ? term.arguments().stream().sorted(Comparator.comparing(this::outline)).toList()
        : term.arguments();
  }

  private String outline(Term term) {
    return !loop.varies(term)
        ? ""
        : variables.indexOf(term)
            + term.op().name()
            + term.arguments().stream().map(this::outline).sorted().toList();
  }
}
