package dev.hopcheck.processor.prover.logic;

import dev.hopcheck.processor.prover.logic.Term.Op;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Bit strings of symbolic length, as concatenations of xors of slices. The caller has checked what
 * {@code Bits} checks: that the strings of an xor are equally long, and that a slice lies inside.
 */
public final class BitStrings {
  public static final Term EMPTY = zeros(Ints.ZERO);

  private BitStrings() {}

  public static Term zeros(Term length) {
    return Term.make(Op.ZEROS, Sort.BITS, length);
  }

  public static Term ofBit(Term formula) {
    return Term.make(Op.ONE_BIT, Sort.BITS, formula);
  }

  public static Term length(Term bits) {
    return switch (bits.op()) {
      case APPLY, ZEROS -> bits.argument(0);
      case ONE_BIT -> Ints.ONE;
      case XOR -> length(bits.argument(0));
      case ITE -> Logic.ite(bits.argument(0), length(bits.argument(1)), length(bits.argument(2)));
      case SLICE -> bits.argument(2);
      case CONCAT -> Ints.plus(length(bits.argument(0)), length(bits.argument(1)));
      default -> throw new IllegalArgumentException(bits + " is no bit string");
    };
  }

  public static Term xor(Term a, Term b) {
    if (a.is(Op.CONCAT) || b.is(Op.CONCAT)) {
      Term joined = a.is(Op.CONCAT) ? a : b;
      Term other = a.is(Op.CONCAT) ? b : a;
      Term cut = length(joined.argument(0));
      Term head = slice(other, Ints.ZERO, cut);
      Term tail = slice(other, cut, length(joined.argument(1)));
      return concat(xor(joined.argument(0), head), xor(joined.argument(1), tail));
    }
    SortedSet<Term> odd = new TreeSet<>();
    for (Term side : List.of(a, b)) {
      for (Term part : side.is(Op.XOR) ? side.arguments() : List.of(side)) {
        if (!part.is(Op.ZEROS) && !odd.add(part)) {
          odd.remove(part);
        }
      }
    }
    if (odd.size() < 2) {
      return odd.isEmpty() ? zeros(length(a)) : odd.first();
    }
    return Term.make(Op.XOR, Sort.BITS, "", List.copyOf(odd));
  }

  public static Term concat(Term a, Term b) {
    if (a.equals(EMPTY) || b.equals(EMPTY)) {
      return a.equals(EMPTY) ? b : a;
    }
    if (a.is(Op.CONCAT)) {
      return concat(a.argument(0), concat(a.argument(1), b));
    }
    if (a.is(Op.SLICE)
        && b.is(Op.SLICE)
        && a.argument(0).equals(b.argument(0))
        && Ints.plus(a.argument(1), a.argument(2)).equals(b.argument(1))) {
      return slice(a.argument(0), a.argument(1), Ints.plus(a.argument(2), b.argument(2)));
    }
    return Term.make(Op.CONCAT, Sort.BITS, a, b);
  }

  public static Term slice(Term bits, Term offset, Term length) {
    if (length.equals(Ints.ZERO) || bits.is(Op.ZEROS)) {
      return zeros(length);
    }
    if (offset.equals(Ints.ZERO) && length.equals(length(bits))) {
      return bits;
    }
    if (bits.is(Op.SLICE)) {
      return slice(bits.argument(0), Ints.plus(bits.argument(1), offset), length);
    }
    if (bits.is(Op.XOR)) {
      return bits.arguments().stream()
          .map(part -> slice(part, offset, length))
          .reduce(BitStrings::xor)
          .orElseThrow();
    }
    if (bits.is(Op.CONCAT)) {
      Term head = bits.argument(0);
      Term inHead = Ints.minus(length(head), offset);
      if (surely(length, inHead)) {
        return slice(head, offset, length);
      }
      if (surely(inHead, Ints.ZERO)) {
        return slice(bits.argument(1), Ints.negate(inHead), length);
      }
      if (surely(Ints.ZERO, inHead) && surely(inHead, length)) {
        return concat(
            slice(head, offset, inHead),
            slice(bits.argument(1), Ints.ZERO, Ints.minus(length, inHead)));
      }
    }
    return Term.make(Op.SLICE, Sort.BITS, bits, offset, length);
  }

  private static boolean surely(Term less, Term more) {
    return Ints.atMost(less, more).equals(Logic.TRUE);
  }

  /** Returns the bit at any index, which is 0 outside the string. */
  public static Term bit(Term bits, Term index) {
    Term inside = Ints.isIndex(index, length(bits));
    return switch (bits.op()) {
      case ZEROS -> Logic.FALSE;
      case ONE_BIT -> Logic.and(inside, bits.argument(0));
      case ITE ->
          Logic.ite(bits.argument(0), bit(bits.argument(1), index), bit(bits.argument(2), index));
      case SLICE -> Logic.and(inside, bit(bits.argument(0), Ints.plus(bits.argument(1), index)));
      case XOR ->
          bits.arguments().stream()
              .map(part -> bit(part, index))
              .reduce((a, b) -> Logic.not(Logic.equal(a, b)))
              .orElseThrow();
      case CONCAT -> {
        Term cut = length(bits.argument(0));
        yield Logic.ite(
            Ints.less(index, cut),
            bit(bits.argument(0), index),
            bit(bits.argument(1), Ints.minus(index, cut)));
      }
      default -> Logic.and(inside, Term.make(Op.BIT, Sort.BOOL, bits, index));
    };
  }
}
