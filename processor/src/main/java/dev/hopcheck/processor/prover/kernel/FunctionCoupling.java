package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A joint distribution of two games' random functions. Some are defined from others of the other
 * game, so that no cell is used twice; each game's own are then still independent and uniform.
 */
public final class FunctionCoupling {
  public static final FunctionCoupling INDEPENDENT = new FunctionCoupling(List.of());

  private final List<FunctionDefinition> definitions;

  private FunctionCoupling(List<FunctionDefinition> definitions) {
    this.definitions = definitions;
  }

  static FunctionCoupling of(List<FunctionDefinition> definitions, Predicate<Term> holds) {
    FunctionCoupling coupling = INDEPENDENT;
    for (FunctionDefinition definition : definitions) {
      coupling =
          coupling
              .with(definition, holds)
              .orElseThrow(() -> new Stop("a random function cannot be read off those others"));
    }
    return coupling;
  }

  public List<FunctionDefinition> definitions() {
    return definitions;
  }

  /** Returns this with one more definition, if that meets the conditions. */
  public Optional<FunctionCoupling> with(FunctionDefinition definition, Predicate<Term> holds) {
    FunctionCoupling more =
        new FunctionCoupling(Stream.concat(definitions.stream(), Stream.of(definition)).toList());
    List<Term> all = more.used();
    Name own = sideOf(definition.target());
    boolean sound =
        all.stream().allMatch(FunctionCoupling::isFunction)
            && all.stream().map(Term::symbol).distinct().count() == all.size()
            && definition.sources().stream().noneMatch(source -> sideOf(source).equals(own))
            && more.pointsAreSettled()
            && !definition.condition().equals(Logic.FALSE)
            && holds.test(definition.condition());
    return sound ? Optional.of(more) : Optional.empty();
  }

  /** Returns each function that is defined, or that one is defined from. */
  public List<Term> used() {
    return definitions.stream()
        .flatMap(one -> Stream.concat(Stream.of(one.target()), one.sources().stream()))
        .toList();
  }

  private static boolean isFunction(Term term) {
    return term.is(Symbol.Role.RANDOM_FUNCTION)
        && FunctionDefinition.size(term).stream().allMatch(Term::isFixed);
  }

  private static Name sideOf(Term function) {
    return function.is(Term.Op.APPLY) && function.symbol().name().isWithin(SymbolicGame.LEFT)
        ? SymbolicGame.LEFT
        : SymbolicGame.RIGHT;
  }

  /**
   * Points may depend on single cells, so long as no patch takes its value from one of those. Given
   * these cells, every point is fixed and all that a patched function reads is still uniform.
   */
  private boolean pointsAreSettled() {
    List<Term> points = new ArrayList<>();
    Set<Symbol> patches = new HashSet<>();
    for (FunctionDefinition definition : definitions) {
      if (definition instanceof FunctionDefinition.Patched patched) {
        points.addAll(patched.point());
        patches.addAll(
            List.of(
                patched.target().symbol(), patched.source().symbol(), patched.patch().symbol()));
      }
    }
    return points.stream().allMatch(Term::isLasting)
        && Term.subterms(points).stream()
            .filter(term -> term.is(Symbol.Role.RANDOM_FUNCTION))
            .allMatch(
                cell -> FunctionDefinition.key(cell).isEmpty() && !patches.contains(cell.symbol()));
  }

  /** Returns a substitution that writes out the defined functions. */
  Substitution substitution() {
    // A patch's point may mention a cell that is defined itself.
    return new Substitution(
        term ->
            definitionOf(term)
                .map(one -> substitution().apply(one.at(FunctionDefinition.key(term))))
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
    return definitions.stream().allMatch(FunctionDefinition.Same.class::isInstance);
  }

  /** Returns whether the two are one function, by themselves or by a definition. */
  boolean shares(Symbol a, Symbol b) {
    return a.equals(b)
        || definitions.stream()
            .anyMatch(
                one ->
                    Set.of(one.target().symbol(), one.sources().get(0).symbol())
                        .equals(Set.of(a, b)));
  }
}
