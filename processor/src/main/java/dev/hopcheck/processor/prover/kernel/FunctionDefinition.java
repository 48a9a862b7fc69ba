package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A random function of one game, read off some of the other's so that different keys read different
 * cells. A function is given by any one of its applications.
 */
public sealed interface FunctionDefinition {
  Term target();

  List<Term> sources();

  /** Returns the target's value at a key. */
  Term at(List<Term> key);

  /** Returns a formula that implies that this value is uniform on the target's range. */
  Term condition();

  /** The target is the source. */
  record Same(Term target, Term source) implements FunctionDefinition {
    @Override
    public List<Term> sources() {
      return List.of(source);
    }

    @Override
    public Term at(List<Term> key) {
      return cell(source, key);
    }

    @Override
    public Term condition() {
      return fits(source, key(target), target);
    }
  }

  /**
   * The target is the source, but for the keys that have the point from a given place on. There it
   * is the patch, of the rest of the key.
   */
  record Patched(Term target, Term source, Term patch, int from, List<Term> point)
      implements FunctionDefinition {
    public Patched {
      point = List.copyOf(point);
    }

    @Override
    public List<Term> sources() {
      return List.of(source, patch);
    }

    @Override
    public Term at(List<Term> key) {
      return Logic.ite(
          Logic.equal(inside(key), point), cell(patch, outside(key)), cell(source, key));
    }

    @Override
    public Term condition() {
      List<Term> key = key(target);
      return from >= 0
              && from + point.size() <= key.size()
              && Term.sorts(inside(key)).equals(Term.sorts(point))
          ? Logic.and(fits(source, key, target), fits(patch, outside(key), target))
          : Logic.FALSE;
    }

    private List<Term> inside(List<Term> key) {
      return key.subList(from, from + point.size());
    }

    private List<Term> outside(List<Term> key) {
      return Stream.concat(key.stream().limit(from), key.stream().skip((long) from + point.size()))
          .toList();
    }
  }

  /** The target, on p followed by a bit, is one of two functions on p. */
  record ByLastBit(Term target, Term zero, Term one) implements FunctionDefinition {
    @Override
    public List<Term> sources() {
      return List.of(zero, one);
    }

    @Override
    public Term at(List<Term> key) {
      return byLastBit(key, prefix -> cell(zero, prefix), prefix -> cell(one, prefix));
    }

    @Override
    public Term condition() {
      return Logic.and(
          onStrings(target), fits(zero, key(target), target), fits(one, key(target), target));
    }
  }

  /** The target, on p followed by a bit, is one half of the source on p. */
  record Halves(Term target, Term source, boolean zeroFirst) implements FunctionDefinition {
    @Override
    public List<Term> sources() {
      return List.of(source);
    }

    @Override
    public Term at(List<Term> key) {
      Term half = target.argument(0);
      Function<List<Term>, Term> low =
          prefix -> BitStrings.slice(cell(source, prefix), Ints.ZERO, half);
      Function<List<Term>, Term> high =
          prefix -> BitStrings.slice(cell(source, prefix), half, half);
      return zeroFirst ? byLastBit(key, low, high) : byLastBit(key, high, low);
    }

    @Override
    public Term condition() {
      return target.sort() == Sort.BITS && source.sort() == Sort.BITS
          ? Logic.and(
              onStrings(target),
              onStrings(source),
              Logic.equal(source.argument(0), Ints.plus(target.argument(0), target.argument(0))))
          : Logic.FALSE;
    }
  }

  /** Returns the length or the bound of a function's values, if they have one. */
  static List<Term> size(Term application) {
    return application.arguments().subList(0, application.symbol().sized() ? 1 : 0);
  }

  static List<Term> key(Term application) {
    return application
        .arguments()
        .subList(size(application).size(), application.arguments().size());
  }

  private static Term cell(Term function, List<Term> key) {
    return function.symbol().apply(Stream.concat(size(function).stream(), key.stream()).toList());
  }

  /** Says that the function takes such a key, and has the range of the target. */
  private static Term fits(Term function, List<Term> key, Term target) {
    return function.sort() == target.sort()
            && size(function).size() == size(target).size()
            && Term.sorts(key(function)).equals(Term.sorts(key))
        ? Logic.equal(size(function), size(target))
        : Logic.FALSE;
  }

  private static Term onStrings(Term function) {
    return Logic.of(Term.sorts(key(function)).equals(List.of(Sort.INT, Sort.BITS)));
  }

  /** The empty string goes to a key of length -1, which no other string does. */
  private static Term byLastBit(
      List<Term> key, Function<List<Term>, Term> zero, Function<List<Term>, Term> one) {
    Term last = Ints.minus(key.get(0), Ints.ONE);
    List<Term> prefix = List.of(last, BitStrings.slice(key.get(1), Ints.ZERO, last));
    return Logic.ite(BitStrings.bit(key.get(1), last), one.apply(prefix), zero.apply(prefix));
  }
}
