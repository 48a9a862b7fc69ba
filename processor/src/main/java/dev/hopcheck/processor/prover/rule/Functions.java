package dev.hopcheck.processor.prover.rule;

import dev.hopcheck.processor.prover.term.BitStrings;
import dev.hopcheck.processor.prover.term.Ints;
import dev.hopcheck.processor.prover.term.Logic;
import dev.hopcheck.processor.prover.term.Sort;
import dev.hopcheck.processor.prover.term.Substitution;
import dev.hopcheck.processor.prover.term.Symbol;
import dev.hopcheck.processor.prover.term.Term;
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
  public static final Functions UNRELATED = new Functions(Map.of(), Set.of());

  private static final int MOST_COUPLINGS = 16;

  private final Map<Symbol, Function<List<Term>, Term>> definitions;
  private final Set<Term> used;

  private Functions(Map<Symbol, Function<List<Term>, Term>> definitions, Set<Term> used) {
    this.definitions = definitions;
    this.used = used;
  }

  /** Returns a substitution that writes out the defined functions. */
  public Substitution substitution() {
    return new Substitution(
        term -> {
          Function<List<Term>, Term> definition =
              term.is(Symbol.Role.RANDOM_FUNCTION) ? definitions.get(term.symbol()) : null;
          return definition == null ? null : definition.apply(substitution().all(key(term)));
        });
  }

  /** Returns ways to couple the functions, each given by one of its applications. */
  public static List<Functions> between(List<Term> left, List<Term> right, Predicate<Term> holds) {
    List<Functions> found = new ArrayList<>();
    UNRELATED.extend(
        Stream.concat(right.stream(), left.stream()).toList(), left, right, holds, found);
    found.sort(Comparator.comparing(one -> -one.used.size()));
    return found.stream().filter(one -> !one.used.isEmpty()).limit(MOST_COUPLINGS).toList();
  }

  private void extend(
      List<Term> open,
      List<Term> left,
      List<Term> right,
      Predicate<Term> holds,
      List<Functions> found) {
    if (open.isEmpty()) {
      found.add(this);
      return;
    }
    Term target = open.get(0);
    List<Functions> ways = new ArrayList<>();
    if (!used.contains(target)) {
      List<Term> sources =
          (left.contains(target) ? right : left)
              .stream().filter(one -> !used.contains(one) && isAlike(one, target)).toList();
      for (Term source : sources) {
        if (right.contains(target) && holds.test(Logic.equal(size(source), size(target)))) {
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
    Set<Term> taken = new HashSet<>(used);
    taken.add(target);
    taken.addAll(sources);
    return new Functions(more, taken);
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
