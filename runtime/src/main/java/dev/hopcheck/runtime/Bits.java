package dev.hopcheck.runtime;

import dev.hopcheck.internal.run.Coins;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable string of bits that knows its length. Bit 0 is the leftmost. */
public final class Bits {
  private final int length;
  private final BigInteger value;

  Bits(int length, BigInteger value) {
    if (length < 0) {
      throw new IllegalArgumentException("a bit string cannot have length " + length);
    }
    Coins.allowLength(length);
    this.length = length;
    this.value = value;
  }

  /** Returns the string that a text such as {@code "0110"} spells. */
  public static Bits of(String digits) {
    if (!digits.matches("[01]*")) {
      throw new IllegalArgumentException("\"" + digits + "\" is not made of 0 and 1");
    }
    return new Bits(digits.length(), new BigInteger("0" + digits, 2));
  }

  /** Returns the string of one bit. */
  public static Bits of(boolean bit) {
    return new Bits(1, bit ? BigInteger.ONE : BigInteger.ZERO);
  }

  /** Returns the string of this many zeros. */
  public static Bits zeros(int length) {
    return new Bits(length, BigInteger.ZERO);
  }

  /** Returns the number of bits. */
  public int length() {
    return length;
  }

  /** Returns whether the bit at this index is 1. */
  public boolean bit(int index) {
    return value.testBit(length - 1 - Objects.checkIndex(index, length));
  }

  /** Returns the bitwise sum with a string of the same length. */
  public Bits xor(Bits other) {
    if (length != other.length) {
      throw new IllegalArgumentException("xor of " + length + " bits with " + other.length);
    }
    return new Bits(length, value.xor(other.value));
  }

  /** Returns this string followed by the other. */
  public Bits concat(Bits other) {
    return new Bits(length + other.length, value.shiftLeft(other.length).or(other.value));
  }

  /** Returns the bits from index {@code from} up to, but without, index {@code to}. */
  public Bits slice(int from, int to) {
    Objects.checkFromToIndex(from, to, length);
    BigInteger mask = BigInteger.ONE.shiftLeft(to - from).subtract(BigInteger.ONE);
    return new Bits(to - from, value.shiftRight(length - to).and(mask));
  }

  BigInteger value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bits bits && length == bits.length && value.equals(bits.value);
  }

  @Override
  public int hashCode() {
    return 31 * length + value.hashCode();
  }

  @Override
  public String toString() {
    return length == 0 ? "\"\"" : value.setBit(length).toString(2).substring(1);
  }
}
