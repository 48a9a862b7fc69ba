package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.FunctionDefinition;
import dev.hopcheck.processor.prover.kernel.Step;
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

    boolean isOfSingleDraws() {
      return !isBlock(left)
          && !isBlock(right)
          && FunctionDefinition.key(left).isEmpty()
          && FunctionDefinition.key(right).isEmpty();
    }
  }

  private final Set<CellPair> found = new LinkedHashSet<>();

  /** Pairs with less to say for them: the parts of a sum or a test are in no telling order. */
  private final Set<CellPair> doubtful = new LinkedHashSet<>();

  private final Set<CellPair> stored = new LinkedHashSet<>();

  /**
   * Sees the constructors' states. Draws that no answer shows are matched by how they are stored.
   */
  void seeFirstStates(List<Step> left, List<Step> right) {
    Set<CellPair> here = new LinkedHashSet<>();
    for (Term a :
        left.stream().flatMap(step -> step.next().values().stream()).distinct().toList()) {
      right.stream()
          .flatMap(step -> step.next().values().stream())
          .distinct()
          .forEach(b -> align(a, b, List.of(), here, here));
    }
    here.stream().filter(CellPair::isOfSingleDraws).forEach(stored::add);
  }

  /** Sees the paths of one query, before any function is written out. */
  void see(
      List<GamePath> left, List<GamePath> right, List<Term> given, Predicate<List<Term>> possible) {
    for (GamePath a : left) {
      for (GamePath b : right) {
        List<Term> conditions =
            Stream.of(given, a.conditions(), b.conditions()).flatMap(List::stream).toList();
        Set<CellPair> sure = new LinkedHashSet<>();
        Set<CellPair> unsure = new LinkedHashSet<>();
        if (a.answer().shape().equals(b.answer().shape())) {
          align(a.answer().terms(), b.answer().terms(), conditions, sure, unsure);
        }
        align(tests(a), tests(b), given, unsure, unsure);
        if (found.size() + doubtful.size() < MOST_PAIRS
            && !(found.containsAll(sure) && doubtful.containsAll(unsure))
            && possible.test(conditions)) {
          found.addAll(sure);
          doubtful.addAll(unsure);
        }
      }
    }
  }

  /** Returns the pairs, the surest first. */
  List<CellPair> all() {
    List<CellPair> shown = Stream.concat(found.stream(), doubtful.stream()).distinct().toList();
    List<Term> taken =
        shown.stream().flatMap(pair -> Stream.of(pair.left(), pair.right())).toList();
    return Stream.concat(
            shown.stream(),
            stored.stream()
                .filter(pair -> !taken.contains(pair.left()) && !taken.contains(pair.right())))
        .toList();
  }

  private static List<Term> tests(GamePath path) {
    return path.conditions().stream()
        .filter(test -> test.mentions(Symbol.Role.RANDOM_FUNCTION))
        .map(test -> test.is(Term.Op.NOT) ? test.argument(0) : test)
        .toList();
  }

  private static void align(
      List<Term> left,
      List<Term> right,
      List<Term> conditions,
      Set<CellPair> sure,
      Set<CellPair> unsure) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      align(left.get(i), right.get(i), conditions, sure, unsure);
    }
  }

  private static void align(
      Term a, Term b, List<Term> conditions, Set<CellPair> sure, Set<CellPair> unsure) {
    if (Injection.of(a).isPresent() != Injection.of(b).isPresent()) {
      // A one-to-one function hides nothing of its argument.
      align(cellsIn(a), cellsIn(b), conditions, sure, unsure);
    }
    if (a.sort() != b.sort()
        || !a.mentions(Symbol.Role.RANDOM_FUNCTION)
        || !b.mentions(Symbol.Role.RANDOM_FUNCTION)) {
      return;
    }
    if (a.is(Symbol.Role.RANDOM_FUNCTION) && b.is(Symbol.Role.RANDOM_FUNCTION)) {
      align(random(a), random(b), conditions, unsure, unsure);
      if (a.symbol().name().isWithin(SymbolicGame.LEFT)
          && b.symbol().name().isWithin(SymbolicGame.RIGHT)) {
        sure.add(new CellPair(a, b, conditions));
      }
    } else if (a.is(Symbol.Role.RANDOM_FUNCTION)
        ? isBlock(b)
        : isBlock(a) && b.is(Symbol.Role.RANDOM_FUNCTION)) {
      unsure.add(new CellPair(a, b, conditions));
    } else if (a.op() == b.op() && (!a.is(Term.Op.APPLY) || a.symbol().equals(b.symbol()))) {
      boolean ordered =
          a.is(Term.Op.APPLY)
              || a.is(Term.Op.CONCAT)
              || (random(a).size() == 1 && random(b).size() == 1);
      align(random(a), random(b), conditions, ordered ? sure : unsure, unsure);
    }
  }

  /** A cell may stand for a part of a wider one. */
  private static boolean isBlock(Term term) {
    return term.is(Term.Op.SLICE) && term.argument(0).is(Symbol.Role.RANDOM_FUNCTION);
  }

  private static List<Term> cellsIn(Term term) {
    return Term.subterms(List.of(term)).stream()
        .filter(part -> part.is(Symbol.Role.RANDOM_FUNCTION))
        .toList();
  }

  /** Returns the arguments that may hold a cell. */
  private static List<Term> random(Term term) {
    return term.arguments().stream()
        .filter(part -> part.mentions(Symbol.Role.RANDOM_FUNCTION))
        .toList();
  }
}
