package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.AnyKey;
import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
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
final class Images {
  private static final Name ANY_VALUE = Name.root("anyValue");

  private final Arrival first;

  private Images(Arrival first) {
    this.first = first;
  }

  /** The states are the first that are met with some patterns. */
  static List<Invariant> from(Arrival first) {
    Images images = new Images(first);
    List<Invariant> guesses = new ArrayList<>();
    for (int table = 0; table < first.tables().size(); table++) {
      for (int source = 0; source < first.tables().size(); source++) {
        images.graph(table, source).ifPresent(guesses::add);
        images.values(table, source).ifPresent(guesses::add);
      }
    }
    return guesses;
  }

  /** Returns guesses that are needed less often, and that a second attempt adds. */
  static List<Invariant> further(Arrival first) {
    Images images = new Images(first);
    List<Invariant> guesses = new ArrayList<>();
    for (int table = 0; table < first.tables().size(); table++) {
      guesses.addAll(images.fieldsAsKeys(table));
      images.keysFromValues(table).ifPresent(guesses::add);
      for (int source = 0; source < first.tables().size(); source++) {
        images.projection(table, source).ifPresent(guesses::add);
        for (int index = 0; index < first.tables().size(); index++) {
          images.indexed(table, index, source).ifPresent(guesses::add);
        }
      }
    }
    return guesses;
  }

  /** A field is a key of the table, or is none. */
  private List<Invariant> fieldsAsKeys(int table) {
    List<Sort> sorts = Term.sorts(AnyKey.of(pattern(table)));
    return first.variables().stream()
        .map(field -> FlatValue.ofData(Leaf.of(field)).terms())
        .filter(key -> Term.sorts(key).equals(sorts))
        .map(pattern(table)::contains)
        .flatMap(has -> Stream.of(has, Logic.not(has)))
        .<Invariant>map(Invariant.Holds::new)
        .toList();
  }

  /** A map's key is a function of its value, as a digest is of its message. */
  private Optional<Invariant> keysFromValues(int table) {
    List<Term> key = AnyKey.of(pattern(table));
    return lastValue(table).isEmpty()
        ? Optional.empty()
        : generalise(lastKey(table), lastValue(table), pattern(table).termsAt(key))
            .map(
                terms ->
                    forAllKeys(
                        table,
                        Logic.implies(pattern(table).contains(key), Logic.equal(key, terms))));
  }

  /**
   * Each of a table's keys has one of another's in it, as an input of a function has a used nonce,
   * or has parts that make up one.
   */
  private Optional<Invariant> projection(int table, int source) {
    List<Term> part = lastKey(source);
    if (table == source || part.isEmpty() || lastKey(table).isEmpty()) {
      return Optional.empty();
    }
    List<Term> key = AnyKey.of(pattern(table));
    int at = Collections.indexOfSubList(lastKey(table), part);
    Optional<List<Term>> image =
        at < 0
            ? generalise(part, lastKey(table), key)
            : Optional.of(key.subList(at, at + part.size()));
    return image.map(
        terms ->
            forAllKeys(
                table,
                Logic.implies(pattern(table).contains(key), pattern(source).contains(terms))));
  }

  /** A map has, at each key of an index, what the source has at the index's value there. */
  private Optional<Invariant> indexed(int table, int index, int source) {
    if (table == index
        || index == source
        || table == source
        || lastValue(table).isEmpty()
        || lastValue(index).isEmpty()
        || !lastKey(table).equals(lastKey(index))
        || !lastValue(index).equals(lastKey(source))
        || !lastValue(table).equals(lastValue(source))) {
      return Optional.empty();
    }
    List<Term> key = AnyKey.of(pattern(index));
    List<Term> place = pattern(index).termsAt(key);
    return Optional.of(
        forAllKeys(
            index,
            Logic.implies(
                pattern(index).contains(key),
                Logic.and(
                    pattern(source).contains(place),
                    Logic.equal(pattern(table).termsAt(key), pattern(source).termsAt(place))))));
  }

  /** A table's keys are another's, with functions of them: as pairs (m, tag(m)) are to messages. */
  private Optional<Invariant> graph(int table, int source) {
    List<Term> written = lastKey(table);
    List<Term> part = lastKey(source);
    int at = Collections.indexOfSubList(written, part);
    if (part.isEmpty() || part.size() == written.size() || at < 0) {
      return Optional.empty();
    }
    List<Term> key = AnyKey.of(pattern(table));
    List<Term> narrow = key.subList(at, at + part.size());
    return generalise(written, part, narrow)
        .map(
            terms ->
                forAllKeys(
                    table,
                    Logic.equal(
                        pattern(table).contains(key),
                        Logic.and(pattern(source).contains(narrow), Logic.equal(key, terms)))));
  }

  /**
   * A map's value is a function of its key, and of the source's value there if that is another map.
   */
  private Optional<Invariant> values(int table, int source) {
    List<Term> written = lastValue(table);
    List<Term> read = table == source ? List.of() : lastValue(source);
    if (written.isEmpty()
        || written.equals(read)
        || (table != source && read.isEmpty())
        || !lastKey(table).equals(lastKey(source))) {
      return Optional.empty();
    }
    List<Term> key = AnyKey.of(pattern(table));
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
            terms -> {
              List<Term> there = pattern(source).termsAt(key);
              Substitution filled =
                  new Substitution(
                      term ->
                          !term.isFixed() && holes.contains(term)
                              ? there.get(holes.indexOf(term))
                              : null);
              return forAllKeys(
                  table,
                  Logic.implies(
                      pattern(table).contains(key),
                      Logic.and(
                          pattern(source).contains(key),
                          Logic.equal(pattern(table).termsAt(key), filled.all(terms)))));
            });
  }

  private Invariant forAllKeys(int table, Term formula) {
    return new Invariant.ForAllKeys(first.tables().get(table).base().members(), formula);
  }

  private Table pattern(int table) {
    return first.tables().get(table).pattern();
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
            .allMatch(
                term -> Term.subterms(standIns).contains(term) || first.variables().contains(term));
    return closed ? Optional.of(result) : Optional.empty();
  }

  private Optional<Table.Write> lastWrite(int table) {
    return first.tables().get(table).content().writes().stream().reduce((earlier, later) -> later);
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
