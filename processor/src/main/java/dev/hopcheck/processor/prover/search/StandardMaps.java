package dev.hopcheck.processor.prover.search;

import static dev.hopcheck.processor.prover.kernel.FunctionDefinition.cell;
import static dev.hopcheck.processor.prover.kernel.FunctionDefinition.key;

import dev.hopcheck.processor.prover.kernel.AnyKey;
import dev.hopcheck.processor.prover.kernel.FunctionDefinition;
import dev.hopcheck.processor.prover.kernel.FunctionDefinition.Case;
import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The commonest ways to read one random function off others. A function is any of its cells. */
public final class StandardMaps {
  private StandardMaps() {}

  /** The target is the source. */
  public static FunctionDefinition same(Term target, Term source) {
    return new FunctionDefinition(
        target, List.of(new Case(Logic.TRUE, cell(source, AnyKey.like(key(target))))));
  }

  /**
   * The target is the source, but for the keys that have the point from a given place on. There it
   * is the patch, of the rest of the key.
   */
  public static Optional<FunctionDefinition> patched(
      Term target, Term source, Term patch, int from, List<Term> point) {
    List<Term> key = AnyKey.like(key(target));
    List<Term> rest = new ArrayList<>(key);
    rest.subList(from, from + point.size()).clear();
    List<Term> inside = key.subList(from, from + point.size());
    return Term.sorts(inside).equals(Term.sorts(point))
            && Term.sorts(rest).equals(Term.sorts(key(patch)))
        ? Optional.of(
            new FunctionDefinition(
                target,
                List.of(
                    new Case(Logic.equal(inside, point), cell(patch, rest)),
                    new Case(Logic.TRUE, cell(source, key)))))
        : Optional.empty();
  }

  /** The target, on p followed by a bit, is one of two functions on p. */
  public static FunctionDefinition byLastBit(Term target, Term zero, Term one) {
    return byLastBit(target, prefix -> cell(zero, prefix), prefix -> cell(one, prefix));
  }

  /** The target, on p followed by a bit, is one half of the source on p. */
  public static FunctionDefinition halves(Term target, Term source, boolean zeroFirst) {
    Term half = target.argument(0);
    Function<List<Term>, Term> low =
        prefix -> BitStrings.slice(cell(source, prefix), Ints.ZERO, half);
    Function<List<Term>, Term> high = prefix -> BitStrings.slice(cell(source, prefix), half, half);
    return zeroFirst ? byLastBit(target, low, high) : byLastBit(target, high, low);
  }

  private static FunctionDefinition byLastBit(
      Term target, Function<List<Term>, Term> zero, Function<List<Term>, Term> one) {
    List<Term> key = AnyKey.like(key(target));
    Term last = Ints.minus(key.get(0), Ints.ONE);
    List<Term> prefix = List.of(last, BitStrings.slice(key.get(1), Ints.ZERO, last));
    return new FunctionDefinition(
        target,
        List.of(
            new Case(BitStrings.bit(key.get(1), last), one.apply(prefix)),
            new Case(Ints.atMost(Ints.ZERO, last), zero.apply(prefix))));
  }
}
