package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.PausedQueries;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The states that the games are in after a call, as instances of their patterns.
 *
 * @param hypotheses what is known if the call has gone this way
 * @param values what each of the variables stands for
 */
public record Arrival(
    List<Term> hypotheses,
    List<Object> key,
    List<Value> patterns,
    List<Term> variables,
    List<Term> values,
    List<StatePattern.Slot> tables,
    Substitution substitution) {
  /** Stands for no values, which is what every map has at a key that it lacks. */
  private static final Term ABSENT =
      Symbol.of(Name.root("absent"), Symbol.Role.OPAQUE, Sort.ATOM).apply();

  /** Says that each number lies in its variable's range, which the next query takes for granted. */
  List<Term> ranges() {
    return IntStream.range(0, variables.size())
        .filter(i -> variables.get(i).sort() == Sort.INT && !variables.get(i).symbol().sized())
        .filter(i -> !values.get(i).interval().isWithin(variables.get(i).interval()))
        .mapToObj(i -> Ints.within(values.get(i), variables.get(i).interval()))
        .toList();
  }

  /** Returns whether the games are in the middle of a query. */
  public boolean isPaused() {
    return patterns.stream().anyMatch(PausedQueries::isPaused);
  }

  /** Returns the table whose set of keys is this variable. */
  StatePattern.Slot table(Term members) {
    return tables.stream()
        .filter(slot -> slot.base().members().equals(members))
        .findFirst()
        .orElseThrow(() -> new Stop("an invariant speaks of a table that the state does not have"));
  }

  /**
   * Returns what a formula about the patterns says of these states. One that mentions anything but
   * them, lasting terms and the given variables would mean one thing before a query and another
   * after it, and gets "false".
   */
  Term meaningOf(Term formula, List<Term> free) {
    List<Term> open = open(formula);
    if (variables.containsAll(open)) {
      return substitution.apply(formula);
    }
    Reading reading = new Reading(free);
    Term meaning = reading.substitution.apply(formula);
    return reading.closed ? meaning : Logic.FALSE;
  }

  private static List<Term> open(Term formula) {
    return Term.subterms(List.of(formula)).stream()
        .filter(term -> term.is(Symbol.Role.VARIABLE) || term.is(Symbol.Role.DRAW))
        .toList();
  }

  /** Replaces each variable by its value, and each question to a table by its content's answer. */
  private final class Reading {
    final Substitution substitution = new Substitution(this::replacement);
    private final List<Term> free;
    boolean closed = true;

    Reading(List<Term> free) {
      this.free = free;
    }

    private @Nullable Term replacement(Term term) {
      if (term.is(Symbol.Role.VARIABLE) || term.is(Symbol.Role.DRAW)) {
        closed &= variables.contains(term) || free.contains(term);
        return Arrival.this.substitution.apply(term);
      }
      return term.is(Symbol.Role.OPAQUE)
          ? tables.stream()
              .map(slot -> answer(term, slot))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null)
          : null;
    }

    private @Nullable Term answer(Term term, StatePattern.Slot slot) {
      if (term.equals(Table.sizeOf(slot.base().members()))) {
        return slot.content().size();
      }
      List<Sort> sorts = Term.sorts(AnyKey.of(slot.pattern()));
      int end = term.arguments().size() - 1;
      List<Term> asked =
          end < sorts.size() ? null : term.arguments().subList(end - sorts.size(), end);
      if (asked == null || !Term.sorts(asked).equals(sorts)) {
        return null;
      }
      if (term.equals(slot.pattern().contains(asked))) {
        return slot.content().contains(substitution.all(asked));
      }
      int part =
          term.argument(end).equals(slot.base().values())
              ? slot.pattern().termsAt(asked).indexOf(term)
              : -1;
      if (part < 0) {
        return null;
      }
      List<Term> at = substitution.all(asked);
      Term absent = Substitution.of(slot.base().values(), ABSENT).apply(term);
      return Logic.ite(
          slot.content().contains(at),
          slot.content().termsAt(at).get(part),
          substitution.apply(absent));
    }
  }
}
