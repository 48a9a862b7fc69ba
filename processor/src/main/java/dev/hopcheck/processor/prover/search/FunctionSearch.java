package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.FunctionCoupling;
import dev.hopcheck.processor.prover.kernel.FunctionDefinition;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

  static boolean isPatched(FunctionCoupling coupling) {
    return coupling.definitions().stream().anyMatch(FunctionDefinition.Patched.class::isInstance);
  }

  private List<FunctionCoupling> best(Predicate<FunctionCoupling> wanted) {
    extend(
        FunctionCoupling.INDEPENDENT,
        Stream.concat(right.functions().stream(), left.functions().stream()).toList());
    found.sort(Comparator.comparing(one -> -one.used().size()));
    return found.stream().filter(wanted).limit(MOST_COUPLINGS).toList();
  }

  private void extend(FunctionCoupling coupling, List<Term> open) {
    if (open.isEmpty()) {
      found.add(coupling);
      return;
    }
    List<FunctionCoupling> ways = new ArrayList<>();
    if (!coupling.used().contains(open.get(0))) {
      definitionsOf(open.get(0)).forEach(one -> coupling.with(one, holds).ifPresent(ways::add));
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
            ways.add(new FunctionDefinition.Patched(target, source, patch, from, point));
          }
        }
      }
      if (onTheRight) {
        ways.add(new FunctionDefinition.Same(target, source));
      }
      sources.forEach(one -> ways.add(new FunctionDefinition.ByLastBit(target, source, one)));
      ways.add(new FunctionDefinition.Halves(target, source, true));
      ways.add(new FunctionDefinition.Halves(target, source, false));
    }
    ways.removeIf(one -> one.condition().equals(Logic.FALSE));
    return ways;
  }
}
