package dev.hopcheck.processor.prover.replay;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Inverses;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.runtime.Bits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates terms by the plain meaning of their operators, with none of their normal forms. Null
 * stands for a value that is not known, or not defined.
 */
final class Evaluation {

  /** Gives symbols their meaning. */
  interface Symbols {
    @Nullable Object at(Symbol symbol, List<Object> arguments);
  }

  private final Symbols symbols;
  private final Map<Term, @Nullable Object> done = new HashMap<>();

  Evaluation(Symbols symbols) {
    this.symbols = symbols;
  }

  @Nullable Object of(Term term) {
    if (Ints.isConstant(term)) {
      return Ints.constant(term);
    }
    if (!done.containsKey(term)) {
      done.put(term, compute(term));
    }
    return done.get(term);
  }

  @Nullable List<Object> ofAll(List<Term> terms) {
    List<Object> values = new ArrayList<>();
    for (Term term : terms) {
      Object value = of(term);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return values;
  }

  private @Nullable Object compute(Term term) {
    if (term.is(Term.Op.ITE)) {
      return of(term.argument(0)) instanceof Boolean yes ? of(term.argument(yes ? 1 : 2)) : null;
    }
    for (int i = 0; term.is(Term.Op.AND) && i < term.arguments().size(); i++) {
      if (of(term.argument(i)) instanceof Boolean holds && !holds) {
        return false;
      }
    }
    List<Object> parts = ofAll(term.arguments());
    try {
      return parts == null ? null : apply(term, parts);
    } catch (ArithmeticException | IllegalArgumentException | IndexOutOfBoundsException undefined) {
      // Such a term belongs to a branch that the run does not take.
      return null;
    }
  }

  private @Nullable Object apply(Term term, List<Object> parts) {
    IntFunction<BigInteger> number = i -> (BigInteger) parts.get(i);
    IntFunction<Bits> bits = i -> (Bits) parts.get(i);
    return switch (term.op()) {
      case APPLY ->
          Inverses.isInverse(term)
              ? number.apply(1).modInverse(number.apply(0))
              : symbols.at(term.symbol(), parts);
      case TRUE, AND -> true;
      case NOT -> !(Boolean) parts.get(0);
      case ITE -> parts.get((Boolean) parts.get(0) ? 1 : 2);
      case EQUAL ->
          parts.get(0) instanceof Bits first
              ? padded(first, bits.apply(1)).equals(padded(bits.apply(1), first))
              : parts.get(0).equals(parts.get(1));
      case AT_MOST_ZERO -> number.apply(0).signum() <= 0;
      case SUM -> {
        BigInteger sum = Ints.constant(term);
        int i = 0;
        for (BigInteger coefficient : Ints.monomials(term).values()) {
          sum = sum.add(coefficient.multiply(number.apply(i++)));
        }
        yield sum;
      }
      case PRODUCT ->
          parts.stream().map(BigInteger.class::cast).reduce(BigInteger.ONE, BigInteger::multiply);
      case MOD -> number.apply(0).mod(number.apply(1));
      case DIV ->
          number.apply(0).subtract(number.apply(0).mod(number.apply(1))).divide(number.apply(1));
      case ZEROS -> Bits.zeros(number.apply(0).intValueExact());
      case ONE_BIT -> Bits.of((Boolean) parts.get(0));
      case XOR -> parts.stream().map(Bits.class::cast).reduce(Bits::xor).orElseThrow();
      case CONCAT -> bits.apply(0).concat(bits.apply(1));
      case SLICE ->
          bits.apply(0)
              .slice(
                  number.apply(1).intValueExact(),
                  number.apply(1).add(number.apply(2)).intValueExact());
      case BIT -> {
        int index = number.apply(1).intValueExact();
        yield index >= 0 && index < bits.apply(0).length() && bits.apply(0).bit(index);
      }
    };
  }

  /** The solver compares strings as endless sequences. */
  private static Bits padded(Bits bits, Bits other) {
    return bits.concat(Bits.zeros(Math.max(0, other.length() - bits.length())));
  }
}
