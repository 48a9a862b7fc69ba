package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.kernel.FunctionDefinition.Case;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A joint distribution of two games' random functions. Some are read off others of the other game,
 * through a map from cells to cells that is one to one given all that it depends on. Each game's
 * own are then still independent and uniform.
 */
public final class FunctionCoupling {
  public static final FunctionCoupling INDEPENDENT = new FunctionCoupling(List.of());

  private final List<FunctionDefinition> definitions;

  private FunctionCoupling(List<FunctionDefinition> definitions) {
    this.definitions = definitions;
  }

  /** Returns the coupling, if the definitions meet the conditions. */
  public static Optional<FunctionCoupling> of(
      List<FunctionDefinition> definitions, Predicate<Term> holds) {
    Optional<FunctionCoupling> coupling = Optional.of(INDEPENDENT);
    for (FunctionDefinition definition : definitions) {
      coupling = coupling.flatMap(less -> less.with(definition, holds));
    }
    return coupling;
  }

  public List<FunctionDefinition> definitions() {
    return definitions;
  }

  /** Returns this with one more definition, if that meets the conditions. */
  public Optional<FunctionCoupling> with(FunctionDefinition added, Predicate<Term> holds) {
    FunctionCoupling more =
        new FunctionCoupling(Stream.concat(definitions.stream(), Stream.of(added)).toList());
    Symbol target = added.target().symbol();
    boolean sound =
        holds.test(added.fits())
            && added.sources().stream().noneMatch(source -> isLeft(source) == isLeft(target))
            && definitions.stream().noneMatch(one -> usesOf(one).contains(target))
            && definitions.stream()
                .noneMatch(one -> added.sources().contains(one.target().symbol()))
            && more.decidersComeFirst()
            && more.definitions.stream().allMatch(one -> readApart(added, one, holds));
    return sound ? Optional.of(more) : Optional.empty();
  }

  private static boolean isLeft(Symbol function) {
    return function.name().isWithin(SymbolicGame.LEFT);
  }

  private static Set<Symbol> usesOf(FunctionDefinition definition) {
    Set<Symbol> used = new HashSet<>(definition.sources());
    used.add(definition.target().symbol());
    return used;
  }

  /**
   * Draw the functions that decide, and their sources, first. Every map is then fixed, and those
   * that depended on something read nothing that has been drawn.
   */
  private boolean decidersComeFirst() {
    Set<Symbol> first = new HashSet<>();
    definitions.forEach(one -> first.addAll(one.deciders()));
    definitions.stream()
        .filter(one -> first.contains(one.target().symbol()))
        .toList()
        .forEach(one -> first.addAll(one.sources()));
    return definitions.stream()
        .allMatch(one -> one.deciders().isEmpty() || Collections.disjoint(usesOf(one), first));
  }

  /** Shows that the two read nothing in common, unless they are one function at one key. */
  private boolean readApart(FunctionDefinition a, FunctionDefinition b, Predicate<Term> holds) {
    List<Term> key = FunctionDefinition.key(a.target());
    List<Term> other = AnyKey.another(FunctionDefinition.key(b.target()));
    Term oneKey = a.equals(b) ? sameKey(key, other) : Logic.FALSE;
    for (Case x : a.casesAt(key)) {
      for (Case y : b.casesAt(other)) {
        if (x.cell().symbol().equals(y.cell().symbol())) {
          Term oneCell =
              sameKey(FunctionDefinition.key(x.cell()), FunctionDefinition.key(y.cell()));
          Term clash = Logic.and(x.condition(), y.condition(), oneCell, Logic.not(x.apartFrom(y)));
          if (!holds.test(Logic.implies(clash, oneKey))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static Term sameKey(List<Term> a, List<Term> b) {
    return Term.sorts(a).equals(Term.sorts(b)) ? Logic.equal(a, b) : Logic.FALSE;
  }

  /** Returns a substitution that writes out the defined functions. */
  public Substitution substitution() {
    return new Substitution(
        term ->
            definitionOf(term)
                .map(
                    one ->
                        one.valueAt(
                            substitution().all(FunctionDefinition.key(term)), substitution()))
                .orElse(null));
  }

  private Optional<FunctionDefinition> definitionOf(Term term) {
    if (!term.is(Symbol.Role.RANDOM_FUNCTION)) {
      return Optional.empty();
    }
    Optional<FunctionDefinition> found =
        definitions.stream().filter(one -> one.target().symbol().equals(term.symbol())).findFirst();
    if (found.isPresent()
        && !(FunctionDefinition.size(term).equals(FunctionDefinition.size(found.get().target()))
            && Term.sorts(term.arguments()).equals(Term.sorts(found.get().target().arguments())))) {
      throw new Stop(
          "a random function is defined for another range, or for other keys, than it has");
    }
    return found;
  }

  /** Returns whether each function that is defined reads its source at the very same key. */
  boolean keepsKeys() {
    return definitions.stream().allMatch(FunctionDefinition::keepsKey);
  }

  /** Returns whether the two are one function, by themselves or by a definition. */
  boolean shares(Symbol a, Symbol b) {
    return a.equals(b)
        || definitions.stream().anyMatch(one -> usesOf(one).containsAll(List.of(a, b)));
  }
}
