package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.FunctionCoupling;
import dev.hopcheck.processor.prover.kernel.FunctionDefinition;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Proposes ways to read the random functions of each game off those of the other. */
final class FunctionSearch {
  private static final int MOST_COUPLINGS = 16;

  /**
   * What one game brings to a coupling.
   *
   * @param functions one application of each of its random functions
   * @param points values, as terms of a key, at which it may depart from a function
   */
  record Offer(List<Term> functions, List<List<Term>> points) {}

  private final Offer left;
  private final Offer right;
  private final Predicate<Term> holds;
  private final List<FunctionCoupling> found = new ArrayList<>();

  private FunctionSearch(Offer left, Offer right, Predicate<Term> holds) {
    this.left = left;
    this.right = right;
    this.holds = holds;
  }

  /** Returns ways to couple the functions, each given by one of its applications. */
  static List<FunctionCoupling> between(List<Term> left, List<Term> right, Predicate<Term> holds) {
    return new FunctionSearch(new Offer(left, List.of()), new Offer(right, List.of()), holds)
        .best(one -> !one.definitions().isEmpty());
  }

  /** Returns ways to couple the functions in which some are patched at the games' points. */
  static List<FunctionCoupling> patched(Offer left, Offer right, Predicate<Term> holds) {
    return new FunctionSearch(left, right, holds).best(FunctionSearch::isPatched);
  }

  /** Of the standard maps, only a patch has a second case that always applies. */
  private static boolean isPatched(FunctionCoupling coupling) {
    return coupling.definitions().stream()
        .anyMatch(
            one -> one.cases().size() == 2 && one.cases().get(1).condition().equals(Logic.TRUE));
  }

  /** Returns each function that is defined, or that one is defined from. */
  private static Set<Symbol> used(FunctionCoupling coupling) {
    Set<Symbol> used = new HashSet<>();
    for (FunctionDefinition one : coupling.definitions()) {
      used.add(one.target().symbol());
      used.addAll(one.sources());
    }
    return used;
  }

  private List<FunctionCoupling> best(Predicate<FunctionCoupling> wanted) {
    extend(
        FunctionCoupling.INDEPENDENT,
        Stream.concat(right.functions().stream(), left.functions().stream()).toList());
    found.sort(Comparator.comparing(one -> -used(one).size()));
    return found.stream().filter(wanted).limit(MOST_COUPLINGS).toList();
  }

  private void extend(FunctionCoupling coupling, List<Term> open) {
    if (open.isEmpty()) {
      found.add(coupling);
      return;
    }
    List<FunctionCoupling> ways = new ArrayList<>();
    Set<Symbol> used = used(coupling);
    if (!used.contains(open.get(0).symbol())) {
      definitionsOf(open.get(0)).stream()
          .filter(one -> Collections.disjoint(one.sources(), used))
          .forEach(one -> coupling.with(one, holds).ifPresent(ways::add));
    }
    ways.add(coupling);
    for (FunctionCoupling way : ways) {
      if (found.size() < 8 * MOST_COUPLINGS) {
        extend(way, open.subList(1, open.size()));
      }
    }
  }

  /** Returns candidates, of which the kernel's conditions leave a few. */
  private List<FunctionDefinition> definitionsOf(Term target) {
    boolean onTheRight = right.functions().contains(target);
    Offer other = onTheRight ? left : right;
    List<Sort> key = Term.sorts(FunctionDefinition.key(target));
    List<Term> sources =
        other.functions().stream()
            .filter(
                one ->
                    one.sort() == target.sort()
                        && Term.sorts(FunctionDefinition.key(one)).equals(key))
            .toList();
    List<FunctionDefinition> ways = new ArrayList<>();
    for (Term source : sources) {
      for (List<Term> point : other.points()) {
        for (int from = 0; !point.isEmpty() && from + point.size() <= key.size(); from++) {
          for (Term patch : other.functions()) {
            if (!patch.equals(source)) {
              StandardMaps.patched(target, source, patch, from, point).ifPresent(ways::add);
            }
          }
        }
      }
      if (onTheRight) {
        ways.add(StandardMaps.same(target, source));
      }
      if (key.equals(List.of(Sort.INT, Sort.BITS))) {
        sources.stream()
            .filter(one -> !one.equals(source))
            .forEach(one -> ways.add(StandardMaps.byLastBit(target, source, one)));
        if (target.sort() == Sort.BITS
            && holds.test(
                Logic.equal(
                    source.argument(0), Ints.plus(target.argument(0), target.argument(0))))) {
          ways.add(StandardMaps.halves(target, source, true));
          ways.add(StandardMaps.halves(target, source, false));
        }
      }
    }
    return ways;
  }
}
