package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.AnyKey;
import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.Goal;
import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.kernel.QueryCounters;
import dev.hopcheck.processor.prover.kernel.StatePattern;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Primes;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.UnknownValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Guesses an invariant from the first states that are met with some patterns. */
final class Guesses {
  private static final Name STAND_IN = Name.root("standIn");
  private static final Interval FEW = Interval.of(0, 15);

  private final Arrival first;
  private final Set<Term> formulas = new LinkedHashSet<>();

  private Guesses(Arrival first) {
    this.first = first;
  }

  /**
   * The landmarks are fixed numbers that a counter may be compared with; asked count the queries.
   */
  static List<Invariant> from(Arrival first, Collection<Term> landmarks, List<Term> asked) {
    Guesses guesses = new Guesses(first);
    Set<Term> counts = new LinkedHashSet<>(asked);
    asked.stream().reduce(Ints::plus).ifPresent(counts::add);
    for (int i = 0; i < first.variables().size(); i++) {
      guesses.equalities(i);
    }
    for (int i = 0; i < first.variables().size(); i++) {
      guesses.function(i);
      guesses.orders(i, landmarks);
      for (Term count : counts) {
        guesses.drifts(first.variables().get(i), count, landmarks);
      }
    }
    guesses.memberships();
    List<Invariant> all =
        new ArrayList<>(guesses.formulas.stream().map(Invariant.Holds::new).toList());
    all.addAll(ofTables(first.tables()));
    first.tables().forEach(table -> all.addAll(guesses.unchanged(table)));
    return all;
  }

  /** Returns the query bounds, and the numbers that the games are given. */
  static Set<Term> landmarks(Goal goal) {
    Set<Term> landmarks = new LinkedHashSet<>(goal.context().bounds().most().values());
    for (GameForm game : goal.games()) {
      game.terms().stream().filter(term -> term.sort() == Sort.INT).forEach(landmarks::add);
    }
    return landmarks;
  }

  private void equalities(int index) {
    Term variable = first.variables().get(index);
    Term value = first.values().get(index);
    if (value.isLasting()) {
      formulas.add(Logic.equal(variable, value));
    }
    for (int i = 0; i < index; i++) {
      Term other = first.variables().get(i);
      if (other.sort() == variable.sort()) {
        formulas.add(Logic.equal(variable, other));
        if (variable.sort() == Sort.INT) {
          Term gap = Ints.minus(value, first.values().get(i));
          Term total = Ints.plus(value, first.values().get(i));
          if (gap.isFixed()) {
            formulas.add(Logic.equal(Ints.minus(variable, other), gap));
          }
          if (total.isFixed()) {
            formulas.add(Logic.equal(Ints.plus(variable, other), total));
          }
        }
      }
    }
  }

  /**
   * What is known of a stored value, such as that it lies in some set, may stay true of its field.
   */
  private void memberships() {
    for (Term fact : first.hypotheses()) {

      Term general = inFields(fact);
      boolean membership =
          fact.is(Symbol.Role.OPAQUE) && !fact.arguments().isEmpty() && fact.argument(0).isFixed();
      if (!general.equals(fact) && (membership || (isCase(fact) && isClosed(general)))) {
        formulas.add(general);
      }
    }
  }

  /** Returns whether it says which of a few results a function has, as an Optional's presence. */
  private static boolean isCase(Term fact) {
    return Term.subterms(List.of(fact)).stream()
        .anyMatch(
            part ->
                part.is(Symbol.Role.OPAQUE)
                    && part.sort() == Sort.INT
                    && !part.isFixed()
                    && part.interval().isWithin(FEW));
  }

  private Term inFields(Term term) {
    return new Substitution(
            part ->
                !part.isFixed() && first.values().contains(part)
                    ? first.variables().get(first.values().indexOf(part))
                    : null)
        .apply(term);
  }

  private boolean isClosed(Term term) {
    return Term.subterms(List.of(term)).stream()
        .allMatch(
            part ->
                part.isLasting()
                    || !part.is(Term.Op.APPLY)
                    || part.is(Symbol.Role.OPAQUE)
                    || first.variables().contains(part));
  }

  /** A table that begins with fixed entries may keep them, and may get no others. */
  private List<Invariant> unchanged(StatePattern.Slot table) {
    Table content = table.content();
    if (content.base() != null
        || table.base().family().isPresent()
        || !content.terms().stream().allMatch(Term::isFixed)) {
      return List.of();
    }
    List<Term> key = AnyKey.of(table.pattern());
    Term has = table.pattern().contains(key);
    Term had = content.contains(key);
    Term members = table.base().members();
    List<Invariant> guesses = new ArrayList<>();
    guesses.add(new Invariant.Holds(Logic.equal(Table.sizeOf(members), content.size())));
    Stream.of(
            Logic.implies(had, has),
            Logic.implies(has, had),
            Logic.implies(
                Logic.and(has, had),
                Logic.equal(table.pattern().termsAt(key), content.termsAt(key))))
        .filter(formula -> !formula.equals(Logic.TRUE))
        .forEach(formula -> guesses.add(new Invariant.ForAllKeys(members, formula)));
    return guesses;
  }

  /** A field may be a function of others, as a public key is of the secret one. */
  private void function(int index) {
    Term value = first.values().get(index);
    Map<Term, Term> standIns = new HashMap<>();
    Map<Symbol, Term> variables = new HashMap<>();
    for (int i = 0; i < first.variables().size(); i++) {
      Term other = first.values().get(i);
      Term variable = first.variables().get(i);
      if (!other.equals(value)
          && !other.isFixed()
          && variable.arguments().stream().allMatch(Term::isFixed)) {
        Term standIn =
            variable
                .symbol()
                .renamed(STAND_IN.child("" + i), Symbol.Role.OPAQUE)
                .apply(variable.arguments());
        standIns.putIfAbsent(other, standIn);
        variables.put(standIn.symbol(), variable);
      }
    }
    Term function = new Substitution(standIns::get).apply(value);
    if (function.isFixed()) {
      formulas.add(
          Logic.equal(first.variables().get(index), Substitution.of(variables).apply(function)));
    }
  }

  private void orders(int index, Collection<Term> landmarks) {
    Term variable = first.variables().get(index);
    Term value = first.values().get(index);
    if (!isNumber(variable)) {
      if (variable.sort() == Sort.INT && Primes.isPrime(variable.argument(0))) {
        formulas.add(Ints.less(Ints.ZERO, variable));
      }
      return;
    }
    Set<Term> others = new LinkedHashSet<>(landmarks);
    others.add(Ints.ZERO);
    first.variables().subList(0, index).stream().filter(Guesses::isNumber).forEach(others::add);
    Stream.of(value.interval().min(), value.interval().max())
        .filter(Objects::nonNull)
        .forEach(end -> others.add(Ints.of(end)));
    Term.subterms(List.of(value)).stream()
        .filter(part -> part.sort() == Sort.INT && part.isFixed())
        .forEach(others::add);
    for (Term other : others) {
      formulas.addAll(
          List.of(
              Ints.atMost(variable, other),
              Ints.less(variable, other),
              Ints.atMost(other, variable),
              Ints.less(other, variable)));
    }
  }

  /** A counter that moves by one at a query stays within that many of where it began. */
  private void drifts(Term variable, Term asked, Collection<Term> landmarks) {
    if (isNumber(variable) && !QueryCounters.isVariable(variable)) {
      for (Term start : Stream.concat(landmarks.stream(), Stream.of(Ints.ZERO)).toList()) {
        formulas.add(Ints.atMost(Ints.minus(start, asked), variable));
        formulas.add(Ints.atMost(variable, Ints.plus(start, asked)));
      }
    }
  }

  private static boolean isNumber(Term variable) {
    return variable.sort() == Sort.INT && !variable.symbol().sized();
  }

  private static List<Invariant> ofTables(List<StatePattern.Slot> tables) {
    List<Invariant> guesses = new ArrayList<>();
    for (int a = 0; a < tables.size(); a++) {
      Table.Base base = tables.get(a).base();
      if (base.family().isPresent()
          && Term.sorts(AnyKey.of(tables.get(a).pattern())).equals(List.of(Sort.INT, Sort.BITS))) {
        guesses.add(new Invariant.Paired(base.members()));
      }
      for (int b = 0; b < a; b++) {
        Table.Base other = tables.get(b).base();
        List<Term> key = AnyKey.of(tables.get(a).pattern());
        for (List<Integer> order : reorderings(key)) {
          if (Term.sorts(order.stream().map(key::get).toList())
              .equals(Term.sorts(AnyKey.of(tables.get(b).pattern())))) {
            guesses.add(new Invariant.SameKeys(base.members(), other.members(), order));
          }
        }
        if (key.equals(AnyKey.of(tables.get(b).pattern()))) {
          if (base.family().isEmpty()
              && other.family().isEmpty()
              && !FlatValue.ofData(base.pattern()).terms().isEmpty()
              && UnknownValues.signature(base.pattern())
                  .equals(UnknownValues.signature(other.pattern()))) {
            guesses.add(new Invariant.SameEntries(base.members(), other.members()));
          }
        }
      }
    }
    return guesses;
  }

  /** Returns orders of a key's terms, its own first. A bit string stays behind its length. */
  private static List<List<Integer>> reorderings(List<Term> key) {
    List<List<Integer>> blocks = new ArrayList<>();
    for (int i = 0; i < key.size(); i++) {
      if (key.get(i).sort() == Sort.BITS) {
        blocks.set(blocks.size() - 1, List.of(i - 1, i));
      } else {
        blocks.add(List.of(i));
      }
    }
    return arrangements(blocks).toList();
  }

  private static Stream<List<Integer>> arrangements(List<List<Integer>> blocks) {
    if (blocks.size() < 2 || blocks.size() > 4) {
      return Stream.of(blocks.stream().flatMap(List::stream).toList());
    }
    return blocks.stream()
        .flatMap(
            head ->
                arrangements(blocks.stream().filter(block -> !block.equals(head)).toList())
                    .map(tail -> Stream.concat(head.stream(), tail.stream()).toList()));
  }
}
