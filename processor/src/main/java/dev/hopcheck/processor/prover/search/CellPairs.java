package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.logic.Injection;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Notes cells of two games' random functions that stand in the same place of an answer or a test.
 */
final class CellPairs {
  private static final int MOST_PAIRS = 200;

  /** The cells would have to be equal where the conditions hold. */
  record CellPair(Term left, Term right, List<Term> conditions) {
    @SuppressWarnings("ArgumentSelectionDefectChecker") // That is its purpose.
    CellPair turned() {
      return new CellPair(right, left, conditions);
    }
  }

  private final Set<CellPair> found = new LinkedHashSet<>();

  /** Sees the paths of one query, before any function is written out. */
  void see(
      List<GamePath> left, List<GamePath> right, List<Term> given, Predicate<List<Term>> possible) {
    for (GamePath a : left) {
      for (GamePath b : right) {
        List<Term> conditions =
            Stream.of(given, a.conditions(), b.conditions()).flatMap(List::stream).toList();
        Set<CellPair> here = new LinkedHashSet<>();
        if (a.answer().shape().equals(b.answer().shape())) {
          align(a.answer().terms(), b.answer().terms(), conditions, here);
        }
        align(tests(a), tests(b), given, here);
        if (found.size() < MOST_PAIRS && !found.containsAll(here) && possible.test(conditions)) {
          found.addAll(here);
        }
      }
    }
  }

  List<CellPair> all() {
    return List.copyOf(found);
  }

  private static List<Term> tests(GamePath path) {
    return path.conditions().stream()
        .filter(test -> test.mentions(Symbol.Role.RANDOM_FUNCTION))
        .map(test -> test.is(Term.Op.NOT) ? test.argument(0) : test)
        .toList();
  }

  private static void align(
      List<Term> left, List<Term> right, List<Term> conditions, Set<CellPair> pairs) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      align(left.get(i), right.get(i), conditions, pairs);
    }
  }

  private static void align(Term a, Term b, List<Term> conditions, Set<CellPair> pairs) {
    if (Injection.of(a).isPresent() != Injection.of(b).isPresent()) {
      // A one-to-one function hides nothing of its argument.
      align(cellsIn(a), cellsIn(b), conditions, pairs);
    }
    if (a.sort() != b.sort()
        || !a.mentions(Symbol.Role.RANDOM_FUNCTION)
        || !b.mentions(Symbol.Role.RANDOM_FUNCTION)) {
      return;
    }
    if (a.is(Symbol.Role.RANDOM_FUNCTION) && b.is(Symbol.Role.RANDOM_FUNCTION)) {
      align(random(a), random(b), conditions, pairs);
      if (a.symbol().name().isWithin(SymbolicGame.LEFT)
          && b.symbol().name().isWithin(SymbolicGame.RIGHT)) {
        pairs.add(new CellPair(a, b, conditions));
      }
    } else if (a.op() == b.op() && (!a.is(Term.Op.APPLY) || a.symbol().equals(b.symbol()))) {
      align(random(a), random(b), conditions, pairs);
    }
  }

  private static List<Term> cellsIn(Term term) {
    return Term.subterms(List.of(term)).stream()
        .filter(part -> part.is(Symbol.Role.RANDOM_FUNCTION))
        .toList();
  }

  /** The arguments of a sum or a comparison are in no telling order, so the others are left out. */
  private static List<Term> random(Term term) {
    return term.arguments().stream()
        .filter(part -> part.mentions(Symbol.Role.RANDOM_FUNCTION))
        .toList();
  }
}
