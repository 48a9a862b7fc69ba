package dev.hopcheck.processor.prover.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A positive number that a bound is divided by: {@code scale * 2^bits} times the factors. The
 * constant part is all in the scale, so that two sizes of one growth have equal bits and factors.
 */
public record Size(BigInteger scale, Term bits, List<Term> factors) {
  public static final Size ONE = new Size(BigInteger.ONE, Ints.ZERO, List.of());
  private static final Name OF_SET = Name.root("");
  private static final int LARGEST_SHIFT = 1 << 16;
  private static final int LARGEST_PLAIN = 16;

  /** The number must be positive. */
  public static Size of(Term number) {
    BigInteger content = Polynomials.content(number);
    Term rest = Polynomials.divide(number, content);
    return new Size(
        content, Ints.ZERO, rest.equals(Ints.ONE) ? List.of() : Polynomials.factors(rest));
  }

  /** Returns the number of bit strings of a length. */
  public static Size ofBits(Term length) {
    BigInteger constant = Ints.constant(length);
    return constant.signum() < 0 || constant.compareTo(BigInteger.valueOf(LARGEST_SHIFT)) > 0
        ? new Size(BigInteger.ONE, length, List.of())
        : new Size(
            BigInteger.ONE.shiftLeft(constant.intValueExact()),
            Ints.minus(length, Ints.of(constant)),
            List.of());
  }

  /** Returns the number of values of a type variable. */
  public static Size ofType(java.lang.reflect.Type variable) {
    return unknown(variable.getTypeName(), variable);
  }

  /** Returns the number of elements of the set, which is not empty, that an atom stands for. */
  public static Size ofSet(Term set) {
    return unknown(set.toString(), set);
  }

  private static Size unknown(String text, Object set) {
    Name name = OF_SET.child("|" + text + "|", set);
    return of(
        Symbol.within(name, Symbol.Role.PARAMETER, new Interval(BigInteger.ONE, null)).apply());
  }

  public Size times(Size other) {
    return new Size(
        scale.multiply(other.scale),
        Ints.plus(bits, other.bits),
        Stream.concat(factors.stream(), other.factors.stream()).sorted().toList());
  }

  /** Returns it without its scale. */
  Size growth() {
    return scaled(BigInteger.ONE);
  }

  Size scaled(BigInteger other) {
    return new Size(other, bits, factors);
  }

  public List<Term> terms() {
    return Stream.concat(Stream.of(bits), factors.stream()).toList();
  }

  public boolean isConstant() {
    return growth().equals(ONE);
  }

  /** Returns its value where the substitution makes a number of it. */
  Optional<BigInteger> at(Substitution sizes) {
    Size size = ofBits(sizes.apply(bits));
    for (Term factor : sizes.all(factors)) {
      if (!Ints.isConstant(factor) || Ints.constant(factor).signum() <= 0) {
        return Optional.empty();
      }
      size = size.times(of(factor));
    }
    return size.isConstant() ? Optional.of(size.scale.multiply(scale)) : Optional.empty();
  }

  @Override
  public String toString() {
    int twos = scale.getLowestSetBit();
    int shift = bits.equals(Ints.ZERO) && twos <= LARGEST_PLAIN ? 0 : twos;
    List<String> parts = new ArrayList<>();
    if (!scale.shiftRight(shift).equals(BigInteger.ONE)) {
      parts.add(scale.shiftRight(shift).toString());
    }
    Term exponent = Ints.plus(bits, Ints.of(shift));
    if (!exponent.equals(Ints.ZERO)) {
      parts.add("2^" + Polynomials.bracketed(exponent));
    }
    factors.stream().map(Polynomials::bracketed).sorted().forEach(parts::add);
    return parts.size() > 1
        ? "(" + String.join(" * ", parts) + ")"
        : parts.isEmpty() ? "1" : parts.get(0);
  }
}
