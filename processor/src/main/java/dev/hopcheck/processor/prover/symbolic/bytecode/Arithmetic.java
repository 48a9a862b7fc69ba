package dev.hopcheck.processor.prover.symbolic.bytecode;

import static org.objectweb.asm.Opcodes.*;

import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Java's arithmetic on ints and longs, with its wrapping. */
final class Arithmetic {
  private static final int MOST_BITS = 8;

  private static final Name OPCODE = Name.root("opcode");

  private Arithmetic() {}

  /** Returns the result that Java gives for this exact one. */
  static Leaf result(SymbolicPath path, Term exact, Leaf.Width width) {
    return new Leaf(fit(path, exact, width.range()), width);
  }

  private static Term fit(SymbolicPath path, Term exact, Interval type) {
    Term fits = Ints.within(exact, type);
    return fits.equals(Logic.TRUE) || (!fits.equals(Logic.FALSE) && path.surely(fits))
        ? exact
        : Ints.wrap(exact, type);
  }

  static Leaf unary(SymbolicPath path, int opcode, Leaf operand) {
    Term a = LargeCounts.asInt(path, operand).term();
    return switch (opcode) {
      case INEG -> result(path, Ints.negate(a), Leaf.Width.INT);
      case LNEG -> result(path, Ints.negate(a), Leaf.Width.LONG);
      case I2L -> new Leaf(a, Leaf.Width.LONG);
      case L2I -> result(path, a, Leaf.Width.INT);
      case I2B -> Leaf.of(fit(path, a, Interval.of(Byte.MIN_VALUE, Byte.MAX_VALUE)));
      case I2S -> Leaf.of(fit(path, a, Interval.of(Short.MIN_VALUE, Short.MAX_VALUE)));
      default -> Leaf.of(fit(path, a, Interval.of(Character.MIN_VALUE, Character.MAX_VALUE)));
    };
  }

  static Leaf binary(SymbolicPath path, int opcode, Leaf left, Leaf right) {
    boolean counts = (left.isCount() || right.isCount()) && opcode <= IREM;
    Term a = operand(path, opcode, left, counts);
    Term b = operand(path, opcode, right, counts);
    if (opcode == LCMP) {
      return compare(a, b);
    }
    // Each opcode for longs comes right after the one for ints, which is even.
    Leaf.Width width = opcode % 2 == 0 ? Leaf.Width.INT : Leaf.Width.LONG;
    int operation = opcode - opcode % 2;
    Term exact =
        switch (operation) {
          case IADD -> Ints.plus(a, b);
          case ISUB -> Ints.minus(a, b);
          case IMUL -> Ints.times(a, b);
          case IDIV, IREM -> divide(path, operation, a, b);
          case ISHL, ISHR, IUSHR -> shift(operation, a, b, width);
          default -> bitwise(path, operation, a, b, width);
        };
    return result(path, exact, counts ? Leaf.Width.COUNT : width);
  }

  static Leaf compare(Term a, Term b) {
    return Leaf.of(Ints.minus(Ints.of(Ints.less(b, a)), Ints.of(Ints.less(a, b))));
  }

  /** Java rounds towards zero, so the signs come off first. */
  private static Term divide(SymbolicPath path, int operation, Term a, Term b) {
    path.require(Logic.not(Logic.equal(b, Ints.ZERO)), "it may divide by zero");
    boolean negative = path.decide(Ints.less(a, Ints.ZERO));
    boolean byNegative = path.decide(Ints.less(b, Ints.ZERO));
    Term dividend = negative ? Ints.negate(a) : a;
    Term divisor = byNegative ? Ints.negate(b) : b;
    Term magnitude = operation == IREM ? Ints.mod(dividend, divisor) : Ints.div(dividend, divisor);
    return (operation == IREM ? negative : negative != byNegative)
        ? Ints.negate(magnitude)
        : magnitude;
  }

  private static Term shift(int operation, Term a, Term distance, Leaf.Width width) {
    if (!Ints.isConstant(distance)) {
      return unknown(operation, width, List.of(a, distance));
    }
    int bits = width == Leaf.Width.LONG ? Long.SIZE : Integer.SIZE;
    Term factor = power(Ints.constant(distance).intValue() & (bits - 1));
    return switch (operation) {
      case ISHL -> Ints.times(a, factor);
      case ISHR -> Ints.div(a, factor);
      default -> Ints.div(Ints.mod(a, power(bits)), factor);
    };
  }

  private static Term bitwise(SymbolicPath path, int operation, Term a, Term b, Leaf.Width width) {
    if (Ints.isConstant(a) && Ints.isConstant(b)) {
      BigInteger x = Ints.constant(a);
      BigInteger y = Ints.constant(b);
      return Ints.of(operation == IAND ? x.and(y) : operation == IOR ? x.or(y) : x.xor(y));
    }
    Term above = Ints.plus(b, Ints.ONE);
    if (operation == IAND
        && Ints.isConstant(b)
        && Ints.constant(above).signum() > 0
        && Ints.constant(above).bitCount() == 1) {
      return Ints.mod(a, above);
    }
    for (int bits = 1; bits <= MOST_BITS; bits++) {
      if (path.surely(Logic.and(Ints.isIndex(a, power(bits)), Ints.isIndex(b, power(bits))))) {
        return bitByBit(operation, a, b, bits);
      }
    }
    return unknown(operation, width, Stream.of(a, b).sorted().toList());
  }

  private static Term bitByBit(int operation, Term a, Term b, int bits) {
    Term sum = Ints.ZERO;
    for (int i = 0; i < bits; i++) {
      Term x = bit(a, i, bits);
      Term y = bit(b, i, bits);
      Term z =
          operation == IAND
              ? Logic.and(x, y)
              : operation == IOR ? Logic.or(x, y) : Logic.not(Logic.equal(x, y));
      sum = Ints.plus(sum, Ints.times(Ints.of(z), power(i)));
    }
    return sum;
  }

  private static Term bit(Term number, int index, int bits) {
    return index == bits - 1
        ? Ints.atMost(power(index), number)
        : Ints.atMost(power(index), Ints.mod(number, power(index + 1)));
  }

  private static Term power(int exponent) {
    return Ints.of(BigInteger.ONE.shiftLeft(exponent));
  }

  /** All that is known of the result is that it depends on the operands alone. */
  private static Term unknown(int operation, Leaf.Width width, List<Term> operands) {
    return Symbol.within(OPCODE.child("" + operation, width), Symbol.Role.OPAQUE, width.range())
        .apply(operands);
  }

  private static Term operand(SymbolicPath path, int opcode, Leaf number, boolean counts) {
    if (!counts) {
      return LargeCounts.asInt(path, number).term();
    }
    return opcode < org.objectweb.asm.Opcodes.IDIV
        ? number.term()
        : LargeCounts.observed(path, number);
  }
}
