package dev.hopcheck.processor.prover.rule;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A joint distribution of two games' random functions. Some are defined from others of the other
 * game, so that no cell is used twice; each game's own are then still independent and uniform.
 */
public final class Functions {
  public static final Functions UNRELATED = new Functions(Map.of(), Set.of(), Set.of(), Set.of());

  private static final int MOST_COUPLINGS = 16;

  private final Map<Symbol, Function<List<Term>, Term>> definitions;
  private final Set<Term> used;

  /** The functions that supply a patch's values. */
  private final Set<Term> patches;

  /** The cells that the point of some patch depends on. None may supply a patch's value. */
  private final Set<Term> pinned;

  /**
   * What one game brings to a coupling.
   *
   * @param functions one application of each of its random functions
   * @param points values, as terms of a key, at which it may depart from a function
   */
  public record Offer(List<Term> functions, List<List<Term>> points) {}

  private Functions(
      Map<Symbol, Function<List<Term>, Term>> definitions,
      Set<Term> used,
      Set<Term> patches,
      Set<Term> pinned) {
    this.definitions = definitions;
    this.used = used;
    this.patches = patches;
    this.pinned = pinned;
  }

  /**
   * Returns whether it has a patch, and so expects the constructors' draws to be {@link Hoist}ed.
   */
  public boolean isPatched() {
    return !patches.isEmpty();
  }

  /** Returns a substitution that writes out the defined functions. */
  public Substitution substitution() {
    return new Substitution(
        term -> {
          Function<List<Term>, Term> definition =
              term.is(Symbol.Role.RANDOM_FUNCTION) ? definitions.get(term.symbol()) : null;
          // A patch's point may mention a cell that is defined itself.
          return definition == null ? null : substitution().apply(definition.apply(key(term)));
        });
  }

  /** Returns ways to couple the functions, each given by one of its applications. */
  public static List<Functions> between(List<Term> left, List<Term> right, Predicate<Term> holds) {
    return best(
        new Offer(left, List.of()), new Offer(right, List.of()), holds, one -> !one.used.isEmpty());
  }

  /** Returns ways to couple the functions in which some are patched at the games' points. */
  public static List<Functions> patched(Offer left, Offer right, Predicate<Term> holds) {
    return best(left, right, holds, Functions::isPatched);
  }

  private static List<Functions> best(
      Offer left, Offer right, Predicate<Term> holds, Predicate<Functions> wanted) {
    List<Functions> found = new ArrayList<>();
    UNRELATED.extend(
        Stream.concat(right.functions().stream(), left.functions().stream()).toList(),
        left,
        right,
        holds,
        found);
    found.sort(Comparator.comparing(one -> -one.used.size()));
    return found.stream().filter(wanted).limit(MOST_COUPLINGS).toList();
  }

  private void extend(
      List<Term> open, Offer left, Offer right, Predicate<Term> holds, List<Functions> found) {
    if (open.isEmpty()) {
      found.add(this);
      return;
    }
    Term target = open.get(0);
    List<Functions> ways = new ArrayList<>();
    if (!used.contains(target)) {
      boolean onTheRight = right.functions().contains(target);
      Offer other = onTheRight ? left : right;
      List<Term> sources =
          other.functions().stream()
              .filter(one -> !used.contains(one) && isAlike(one, target))
              .toList();
      for (Term source : sources) {
        ways.addAll(byPatch(target, source, other, holds));
        if (onTheRight && holds.test(Logic.equal(size(source), size(target)))) {
          ways.add(define(target, List.of(source), key -> cell(source, key)));
        }
        if (Term.sorts(key(target)).equals(List.of(Sort.INT, Sort.BITS))) {
          ways.addAll(byLastBit(target, source, sources, holds));
        }
      }
    }
    ways.add(this);
    for (Functions way : ways) {
      if (found.size() < 8 * MOST_COUPLINGS) {
        way.extend(open.subList(1, open.size()), left, right, holds, found);
      }
    }
  }

  /**
   * A function is another one, but for the keys that have a given point in a given place. There it
   * is a third, of the rest of the key.
   */
  private List<Functions> byPatch(Term target, Term source, Offer other, Predicate<Term> holds) {
    List<Functions> ways = new ArrayList<>();
    List<Term> key = key(target);
    for (List<Term> point : other.points()) {
      for (int from = 0; !point.isEmpty() && from + point.size() <= key.size(); from++) {
        Span span = new Span(from, from + point.size());
        for (Term patch : other.functions()) {
          if (Term.sorts(span.inside(key)).equals(Term.sorts(point))
              && patch.sort() == target.sort()
              && Term.sorts(span.outside(key)).equals(Term.sorts(key(patch)))
              && canPatch(patch, point)
              && holds.test(
                  Logic.and(
                      Logic.equal(size(source), size(target)),
                      Logic.equal(size(patch), size(target))))) {
            ways.add(patch(target, source, patch, span, point));
          }
        }
      }
    }
    return ways;
  }

  /** Some terms of a key, side by side. */
  private record Span(int from, int to) {
    List<Term> inside(List<Term> key) {
      return key.subList(from, to);
    }

    List<Term> outside(List<Term> key) {
      return Stream.concat(key.stream().limit(from), key.stream().skip(to)).toList();
    }
  }

  /**
   * Points may depend on single cells, so long as no patch takes its value from one of those. Given
   * these cells, every point is fixed and all that a patched function reads is still uniform.
   */
  private boolean canPatch(Term patch, List<Term> point) {
    List<Term> cells = cellsOf(point);
    return !used.contains(patch)
        && !pinned.contains(patch)
        && point.stream().allMatch(Term::isLasting)
        && cells.stream()
            .allMatch(one -> key(one).isEmpty() && !one.equals(patch) && !patches.contains(one));
  }

  private static List<Term> cellsOf(List<Term> terms) {
    return Term.subterms(terms).stream()
        .filter(one -> one.is(Symbol.Role.RANDOM_FUNCTION))
        .toList();
  }

  private Functions patch(Term target, Term source, Term patch, Span span, List<Term> point) {
    Functions defined =
        define(
            target,
            List.of(source, patch),
            key ->
                Logic.ite(
                    Logic.equal(span.inside(key), point),
                    cell(patch, span.outside(key)),
                    cell(source, key)));
    return new Functions(
        defined.definitions,
        defined.used,
        union(patches, List.of(patch)),
        union(pinned, cellsOf(point)));
  }

  private static Set<Term> union(Set<Term> some, List<Term> more) {
    Set<Term> all = new HashSet<>(some);
    all.addAll(more);
    return all;
  }

  /** A function on p followed by a bit is two functions on p, or the two halves of one. */
  private List<Functions> byLastBit(
      Term target, Term source, List<Term> sources, Predicate<Term> holds) {
    List<Functions> ways = new ArrayList<>();
    for (Term other : sources) {
      if (!other.equals(source)
          && holds.test(
              Logic.and(
                  Logic.equal(size(source), size(target)),
                  Logic.equal(size(other), size(target))))) {
        ways.add(
            define(
                target,
                List.of(source, other),
                choose(key -> cell(source, key), key -> cell(other, key))));
      }
    }
    if (target.sort() == Sort.BITS) {
      Term half = target.argument(0);
      if (holds.test(Logic.equal(source.argument(0), Ints.plus(half, half)))) {
        Function<List<Term>, Term> low =
            key -> BitStrings.slice(cell(source, key), Ints.ZERO, half);
        Function<List<Term>, Term> high = key -> BitStrings.slice(cell(source, key), half, half);
        ways.add(define(target, List.of(source), choose(low, high)));
        ways.add(define(target, List.of(source), choose(high, low)));
      }
    }
    return ways;
  }

  /** The empty string goes to a key of length -1, which no other string does. */
  private static Function<List<Term>, Term> choose(
      Function<List<Term>, Term> zero, Function<List<Term>, Term> one) {
    return key -> {
      Term last = Ints.minus(key.get(0), Ints.ONE);
      List<Term> prefix = List.of(last, BitStrings.slice(key.get(1), Ints.ZERO, last));
      return Logic.ite(BitStrings.bit(key.get(1), last), one.apply(prefix), zero.apply(prefix));
    };
  }

  private Functions define(Term target, List<Term> sources, Function<List<Term>, Term> definition) {
    Map<Symbol, Function<List<Term>, Term>> more = new HashMap<>(definitions);
    more.put(target.symbol(), definition);
    return new Functions(more, union(union(used, List.of(target)), sources), patches, pinned);
  }

  private static boolean isAlike(Term a, Term b) {
    return a.sort() == b.sort() && Term.sorts(key(a)).equals(Term.sorts(key(b)));
  }

  private static Term cell(Term function, List<Term> key) {
    return function.symbol().apply(Stream.concat(size(function).stream(), key.stream()).toList());
  }

  private static List<Term> size(Term application) {
    return application.arguments().subList(0, application.symbol().sized() ? 1 : 0);
  }

  private static List<Term> key(Term application) {
    return application
        .arguments()
        .subList(size(application).size(), application.arguments().size());
  }
}
