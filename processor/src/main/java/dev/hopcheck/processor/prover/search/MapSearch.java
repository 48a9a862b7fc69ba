package dev.hopcheck.processor.prover.search;

import static dev.hopcheck.processor.prover.kernel.FunctionDefinition.cell;
import static dev.hopcheck.processor.prover.kernel.FunctionDefinition.key;

import dev.hopcheck.processor.prover.kernel.AnyKey;
import dev.hopcheck.processor.prover.kernel.FunctionCoupling;
import dev.hopcheck.processor.prover.kernel.FunctionDefinition;
import dev.hopcheck.processor.prover.kernel.FunctionDefinition.Case;
import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Equations;
import dev.hopcheck.processor.prover.logic.Injection;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.search.CellPairs.CellPair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Works out a map between two games' random functions from cells that ought to be equal: it writes
 * the one cell in terms of the other's key.
 *
 * @param towardsRight whether the right game's functions are the ones that are defined
 */
record MapSearch(boolean towardsRight, Predicate<Term> holds) {

  /** Returns the coupling with more cases, if the pairs give any that the kernel accepts. */
  Optional<FunctionCoupling> extend(FunctionCoupling coupling, List<CellPair> seen) {
    // Until what they test is matched, paths seem possible together that are not. So single draws
    // come
    // first, then functions that are simply the same but at single points, and last the cells whose
    // keys must be taken apart.
    List<CellPair> pairs =
        seen.stream()
            .map(pair -> towardsRight ? pair.turned() : pair)
            .filter(pair -> pair.left().is(Symbol.Role.RANDOM_FUNCTION))
            .toList();
    return add(coupling, pairs, CellPair::isOfSingleDraws)
        .or(
            () ->
                add(
                    coupling,
                    Stream.concat(
                            identities(pairs).stream(), pairs.stream().filter(MapSearch::isPatch))
                        .toList(),
                    pair -> true))
        .or(() -> add(coupling, pairs, pair -> hasFreeKey(pair) || isAtAPoint(pair)))
        .or(() -> add(coupling, pairs, pair -> true));
  }

  /**
   * Returns a pair at any key for each function that, but at single points, is met only beside one
   * other.
   */
  private static List<CellPair> identities(List<CellPair> pairs) {
    Map<Symbol, Set<CellPair>> general = new LinkedHashMap<>();
    for (CellPair pair : pairs) {
      if (!isAtAPoint(pair) && pair.right().is(Symbol.Role.RANDOM_FUNCTION)) {
        List<Term> any = AnyKey.like(key(pair.left()));
        general
            .computeIfAbsent(pair.left().symbol(), unused -> new HashSet<>())
            .add(
                key(pair.left()).equals(key(pair.right()))
                    ? new CellPair(cell(pair.left(), any), cell(pair.right(), any), List.of())
                    : pair);
      }
    }
    return general.values().stream()
        .filter(all -> all.size() == 1)
        .flatMap(Set::stream)
        .filter(pair -> key(pair.left()).equals(key(pair.right())))
        .toList();
  }

  private static boolean hasFreeKey(CellPair pair) {
    return key(pair.left()).stream()
        .allMatch(term -> term.isFixed() || term.is(Symbol.Role.VARIABLE));
  }

  /** A single draw that stands for one cell is an exception to the function's other cases. */
  private static boolean isPatch(CellPair pair) {
    return isAtAPoint(pair)
        && !key(pair.left()).isEmpty()
        && pair.right().is(Symbol.Role.RANDOM_FUNCTION)
        && key(pair.right()).isEmpty();
  }

  private static boolean isAtAPoint(CellPair pair) {
    return pair.left().isLasting();
  }

  private Optional<FunctionCoupling> add(
      FunctionCoupling start, List<CellPair> pairs, Predicate<CellPair> wanted) {
    FunctionCoupling coupling = start;
    for (CellPair pair : pairs) {
      FunctionCoupling before = coupling;
      coupling =
          Optional.of(pair)
              .filter(wanted)
              .flatMap(this::caseOf)
              .flatMap(one -> with(before, pair, one))
              .orElse(before);
    }
    return Optional.of(coupling).filter(more -> !more.equals(start));
  }

  private Optional<FunctionCoupling> with(FunctionCoupling coupling, CellPair pair, Case added) {
    Term target = pair.left();
    List<FunctionDefinition> definitions = new ArrayList<>(coupling.definitions());
    List<Case> cases = new ArrayList<>();
    definitions.stream()
        .filter(one -> one.target().symbol().equals(target.symbol()))
        .forEach(one -> cases.addAll(one.cases()));
    boolean patch = isPatch(pair);
    Term covered = cases.stream().map(Case::condition).reduce(Logic.FALSE, Logic::or);
    if (cases.contains(added)
        || (!patch && holds.test(Logic.implies(added.condition(), covered)))) {
      return Optional.empty();
    }
    cases.add(patch ? 0 : cases.size(), added);
    definitions.removeIf(one -> one.target().symbol().equals(target.symbol()));
    definitions.add(new FunctionDefinition(target, cases));
    return FunctionCoupling.of(definitions, holds);
  }

  /**
   * Returns the case that makes the pair's first cell its second, if its key says all that matters.
   */
  private Optional<Case> caseOf(CellPair pair) {
    List<Term> mentioned = new ArrayList<>(List.of(pair.left(), pair.right()));
    mentioned.addAll(pair.conditions());
    // A variable that the key does not give has to come from an equation, so those go first.
    List<Term> variables = new ArrayList<>(variablesOf(key(pair.left())));
    variablesOf(mentioned).stream().filter(one -> !variables.contains(one)).forEach(variables::add);
    List<Term> own = variablesOf(key(pair.left()));
    Equations solved =
        Equations.solve(pair.conditions(), variables.subList(own.size(), variables.size()));

    List<Term> any = AnyKey.like(key(pair.left()));
    Map<Symbol, Term> bound = new HashMap<>();
    List<Term> conditions = new ArrayList<>();
    List<Term> tested = new ArrayList<>(solved.rest());
    for (int i = 0; i < any.size(); i++) {
      bind(key(pair.left()).get(i), any.get(i), bound, tested, conditions);
    }
    Substitution general = Substitution.of(bound);
    Predicate<Term> closed =
        term ->
            !term.mentions(Symbol.Role.DRAW)
                && variablesOf(List.of(term)).stream().allMatch(one -> any.contains(one));
    Term read = general.apply(solved.solution().apply(pair.right()));
    if (!closed.test(read) || !general.all(conditions).stream().allMatch(closed)) {
      return Optional.empty();
    }
    conditions.replaceAll(general);
    for (Term part : Term.subterms(List.of(read))) {
      Injection.of(part).ifPresent(promise -> conditions.add(promise.covers(part)));
    }
    // A test of the very functions that are being matched cannot decide the map.
    general.all(tested).stream()
        .filter(closed)
        .filter(
            test ->
                !any.isEmpty()
                    && !mentionsFunction(test, pair.left())
                    && !mentionsFunction(test, pair.right())
                    && !holds.test(test))
        .forEach(conditions::add);
    return Optional.of(new Case(Logic.and(conditions), read));
  }

  /** Finds the variables of a term from its value. What it cannot solve for becomes a condition. */
  private static void bind(
      Term term, Term value, Map<Symbol, Term> bound, List<Term> ranges, List<Term> conditions) {
    if (term.is(Symbol.Role.VARIABLE) && !bound.containsKey(term.symbol())) {
      bound.put(term.symbol(), value);
      if (term.sort() == Sort.INT) {
        ranges.add(Ints.within(value, term.interval()));
        ranges.add(term.symbol().sized() ? Ints.less(value, term.argument(0)) : Logic.TRUE);
      }
    } else if (term.is(Term.Op.CONCAT)) {
      Term seam = BitStrings.length(term.argument(0));
      bind(term.argument(0), BitStrings.slice(value, Ints.ZERO, seam), bound, ranges, conditions);
      bind(
          term.argument(1),
          BitStrings.slice(value, seam, BitStrings.length(term.argument(1))),
          bound,
          ranges,
          conditions);
    } else {
      conditions.add(term.sort() == Sort.BITS ? Logic.same(term, value) : Logic.equal(term, value));
    }
  }

  private static boolean mentionsFunction(Term term, Term cell) {
    return Term.subterms(List.of(term)).stream()
        .anyMatch(
            part ->
                part.is(Term.Op.APPLY)
                    && part.symbol().equals(new Case(Logic.TRUE, cell).cell().symbol()));
  }

  private static List<Term> variablesOf(List<Term> terms) {
    return Term.subterms(terms).stream().filter(term -> term.is(Symbol.Role.VARIABLE)).toList();
  }
}
