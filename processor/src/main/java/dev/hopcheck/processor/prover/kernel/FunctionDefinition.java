package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.WellFormed;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A random function of one game, read off the other game's. At a key, the first case whose
 * condition holds gives its value. Where none does, it keeps a cell of its own.
 *
 * @param target the function at {@link AnyKey}, which is what the cases speak of
 */
public record FunctionDefinition(Term target, List<Case> cases) {
  /** The target may be given at any key. */
  public FunctionDefinition {
    target = cell(target, AnyKey.like(key(target)));
    cases = List.copyOf(cases);
  }

  /** What is read is a cell of a source, or a slice of one. */
  public record Case(Term condition, Term read) {
    public Term cell() {
      return read.is(Term.Op.SLICE) ? read.argument(0) : read;
    }

    /** Says that the two read nothing in common, even if they read one cell. */
    Term apartFrom(Case other) {
      return read.is(Term.Op.SLICE) && other.read.is(Term.Op.SLICE)
          ? Logic.or(endsBefore(read, other.read), endsBefore(other.read, read))
          : Logic.FALSE;
    }

    private static Term endsBefore(Term slice, Term other) {
      return Ints.atMost(Ints.plus(slice.argument(1), slice.argument(2)), other.argument(1));
    }

    /** Returns the terms that decide whether and what it reads. */
    List<Term> choices() {
      List<Term> terms = new ArrayList<>(key(cell()));
      terms.add(condition);
      terms.addAll(read.is(Term.Op.SLICE) ? read.arguments().subList(1, 3) : List.of());
      return terms;
    }
  }

  /** Returns the length or the bound of a function's values, if they have one. */
  public static List<Term> size(Term cell) {
    return cell.arguments().subList(0, cell.symbol().sized() ? 1 : 0);
  }

  public static List<Term> key(Term cell) {
    return cell.arguments().subList(size(cell).size(), cell.arguments().size());
  }

  /** Returns the cell of the same function at another key. */
  public static Term cell(Term example, List<Term> key) {
    return example.symbol().apply(Stream.concat(size(example).stream(), key.stream()).toList());
  }

  /** Returns the cases at a key, each with the condition that no earlier one applies. */
  List<Case> casesAt(List<Term> key) {
    Substitution at = Substitution.of(key(target), key);
    List<Case> exclusive = new ArrayList<>();
    Term earlier = Logic.FALSE;
    for (Case one : cases) {
      exclusive.add(
          new Case(at.apply(Logic.and(one.condition(), Logic.not(earlier))), at.apply(one.read())));
      earlier = Logic.or(earlier, one.condition());
    }
    return exclusive;
  }

  /** Returns the value at a key, once the terms of the cases have been through the map. */
  Term valueAt(List<Term> key, UnaryOperator<Term> map) {
    Substitution at = Substitution.of(key(target), key);
    Term value = cell(target, key);
    for (int i = cases.size() - 1; i >= 0; i--) {
      Case one = cases.get(i);
      value =
          Logic.ite(at.apply(map.apply(one.condition())), at.apply(map.apply(one.read())), value);
    }
    return value;
  }

  /**
   * Returns a formula that implies that each case reads a value that is uniform on the target's
   * range.
   */
  Term fits() {
    List<Term> demands = new ArrayList<>();
    for (Case one : cases) {
      Term cell = one.cell();
      if (!isFunction(cell)
          || !target
              .symbol()
              .renamed(cell.symbol().name(), Symbol.Role.RANDOM_FUNCTION)
              .equals(cell.symbol())) {
        return Logic.FALSE;
      }
      List<Term> range =
          one.read().is(Term.Op.SLICE) ? List.of(one.read().argument(2)) : size(cell);
      demands.add(Logic.equal(range, size(target)));
      demands.add(WellFormed.of(one.condition()));
      demands.add(Logic.implies(one.condition(), WellFormed.of(one.read())));
      demands.add(Logic.of(Term.subterms(one.choices()).stream().allMatch(this::isSettled)));
    }
    return Logic.and(Logic.of(isFunction(target)), Logic.and(demands));
  }

  private boolean isSettled(Term term) {
    return !term.is(Symbol.Role.DRAW)
        && (!term.is(Symbol.Role.VARIABLE) || key(target).contains(term));
  }

  private static boolean isFunction(Term term) {
    return term.is(Symbol.Role.RANDOM_FUNCTION) && size(term).stream().allMatch(Term::isFixed);
  }

  /** Returns the random functions that decide what it reads. */
  Set<Symbol> deciders() {
    return Term.subterms(cases.stream().flatMap(one -> one.choices().stream()).toList()).stream()
        .filter(term -> term.is(Symbol.Role.RANDOM_FUNCTION))
        .map(Term::symbol)
        .collect(Collectors.toSet());
  }

  public Set<Symbol> sources() {
    return cases.stream().map(one -> one.cell().symbol()).collect(Collectors.toSet());
  }

  /** Returns whether it is one source, read whole at the very same key. */
  boolean keepsKey() {
    return cases.size() == 1
        && cases.get(0).equals(new Case(Logic.TRUE, cell(cases.get(0).cell(), key(target))));
  }
}
