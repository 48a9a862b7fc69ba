package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.UnknownValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Guesses that what a table holds is a function of its keys, from the last writes to the tables.
 */
public final class Images {
  private static final Name ANY_VALUE = Name.root("anyValue");

  private final Guess.Arrival first;

  private Images(Guess.Arrival first) {
    this.first = first;
  }

  /** The states are the first that are met with some patterns. */
  public static List<Universal> from(Guess.Arrival first) {
    Images images = new Images(first);
    List<Universal> guesses = new ArrayList<>();
    for (int table = 0; table < first.tables().size(); table++) {
      for (int source = 0; source < first.tables().size(); source++) {
        images.graph(table, source).ifPresent(guesses::add);
        images.values(table, source).ifPresent(guesses::add);
      }
    }
    return guesses;
  }

  /** A table's keys are another's, with functions of them: as pairs (m, tag(m)) are to messages. */
  private Optional<Universal> graph(int table, int source) {
    List<Term> written = lastKey(table);
    List<Term> part = lastKey(source);
    int at = Collections.indexOfSubList(written, part);
    if (part.isEmpty() || part.size() == written.size() || at < 0) {
      return Optional.empty();
    }
    List<Term> key = Guess.anyKey(first.tables().get(table));
    List<Term> narrow = key.subList(at, at + part.size());
    return generalise(written, part, narrow)
        .map(
            terms ->
                new Universal(
                    first.tables(),
                    table,
                    (tables, variables) ->
                        Logic.equal(
                            tables.apply(table).contains(key),
                            Logic.and(
                                tables.apply(source).contains(narrow),
                                variables.apply(Logic.equal(key, terms))))));
  }

  /**
   * A map's value is a function of its key, and of the source's value there if that is another map.
   */
  private Optional<Universal> values(int table, int source) {
    List<Term> written = lastValue(table);
    List<Term> read = table == source ? List.of() : lastValue(source);
    if (written.isEmpty()
        || written.equals(read)
        || (table != source && read.isEmpty())
        || !lastKey(table).equals(lastKey(source))) {
      return Optional.empty();
    }
    List<Term> key = Guess.anyKey(first.tables().get(table));
    List<Term> holes =
        read.isEmpty()
            ? read
            : FlatValue.ofData(
                    UnknownValues.like(
                        first.tables().get(source).base().pattern(),
                        ANY_VALUE,
                        Symbol.Role.VARIABLE,
                        List.of(),
                        true))
                .terms();
    return generalise(
            written,
            Stream.concat(lastKey(table).stream(), read.stream()).toList(),
            Stream.concat(key.stream(), holes.stream()).toList())
        .map(
            terms ->
                new Universal(
                    first.tables(),
                    table,
                    (tables, variables) -> {
                      List<Term> there = tables.apply(source).termsAt(key);
                      Substitution filled =
                          new Substitution(
                              term ->
                                  !term.isFixed() && holes.contains(term)
                                      ? there.get(holes.indexOf(term))
                                      : null);
                      return Logic.implies(
                          tables.apply(table).contains(key),
                          Logic.and(
                              tables.apply(source).contains(key),
                              Logic.equal(
                                  tables.apply(table).termsAt(key),
                                  filled.all(terms.stream().map(variables).toList()))));
                    }));
  }

  /**
   * Writes terms in nothing but the stand-ins for some of their parts, and the state's variables.
   */
  private Optional<List<Term>> generalise(List<Term> terms, List<Term> parts, List<Term> standIns) {
    Map<Term, Term> general = new HashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      general.putIfAbsent(parts.get(i), standIns.get(i));
    }
    for (int i = 0; i < first.values().size(); i++) {
      general.putIfAbsent(first.values().get(i), first.variables().get(i));
    }
    general.keySet().removeIf(Term::isFixed);
    List<Term> result = new Substitution(general::get).all(terms);
    boolean closed =
        Term.subterms(result).stream()
            .filter(term -> term.is(Symbol.Role.VARIABLE) || term.is(Symbol.Role.DRAW))
            .allMatch(term -> standIns.contains(term) || first.variables().contains(term));
    return closed ? Optional.of(result) : Optional.empty();
  }

  private Optional<Table.Write> lastWrite(int table) {
    return first.content(table).writes().stream().reduce((earlier, later) -> later);
  }

  private List<Term> lastKey(int table) {
    return lastWrite(table).map(Table.Write::key).orElse(List.of());
  }

  /** A cache's values are those of its random function, and need no guess. */
  private List<Term> lastValue(int table) {
    return lastWrite(table)
        .filter(write -> first.tables().get(table).base().family().isEmpty())
        .map(Table.Write::value)
        .map(value -> FlatValue.ofData(value).terms())
        .orElse(List.of());
  }
}
