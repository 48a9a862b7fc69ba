package dev.hopcheck.runtime;

import dev.hopcheck.internal.run.Coins;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable string of bits that knows its length. Bit 0 is the leftmost. */
public final class Bits {
  /** Up to this length a string is in one piece. */
  private static final int SHORT = 1024;

  private final int length;

  /**
   * The string is the head, if it has one, and then the tail. Each tail is more than twice as long
   * as the next, so a string has few pieces, and a loop that appends copies each bit a few times.
   */
  private final @Nullable Bits head;

  private final BigInteger tail;

  Bits(int length, BigInteger value) {
    this(length, null, value);
  }

  private Bits(int length, @Nullable Bits head, BigInteger tail) {
    if (length < 0) {
      throw new IllegalArgumentException("a bit string cannot have length " + length);
    }
    Coins.allowLength(length);
    this.length = length;
    this.head = head;
    this.tail = tail;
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

  /**
   * Returns the bits of these bytes, each from its highest bit on. It keeps no reference to the
   * array. The prover has no model of this method.
   *
   * @throws IllegalArgumentException if there are 2^28 bytes or more, as a length is an {@code int}
   */
  public static Bits fromBytes(byte[] bytes) {
    if (bytes.length > Integer.MAX_VALUE / Byte.SIZE) {
      throw new IllegalArgumentException(
          bytes.length + " bytes are too many for one bit string; take them in parts");
    }
    return new Bits(bytes.length * Byte.SIZE, new BigInteger(1, bytes));
  }

  /**
   * Returns a new array that {@link #fromBytes} takes to this string. The prover has no model of
   * this method.
   *
   * @throws IllegalStateException if the length is no multiple of 8
   */
  public byte[] toBytes() {
    if (length % Byte.SIZE != 0) {
      throw new IllegalStateException(
          "a string of length " + length + " is not whole bytes; pad it to a multiple of 8 bits");
    }
    // These lack the leading zeros, and may have one more for the sign.
    byte[] digits = value().toByteArray();
    byte[] bytes = new byte[length / Byte.SIZE];
    int count = Math.min(digits.length, bytes.length);
    System.arraycopy(digits, digits.length - count, bytes, bytes.length - count, count);
    return bytes;
  }

  /** Returns the number of bits. */
  public int length() {
    return length;
  }

  /** Returns whether the bit at this index is 1. */
  public boolean bit(int index) {
    Objects.checkIndex(index, length);
    if (head != null && index < head.length) {
      return head.bit(index);
    }
    return tail.testBit(length - 1 - index);
  }

  /** Returns the bitwise sum with a string of the same length. */
  public Bits xor(Bits other) {
    if (length != other.length) {
      throw new IllegalArgumentException("xor of " + length + " bits with " + other.length);
    }
    return new Bits(length, value().xor(other.value()));
  }

  /** Returns this string followed by the other. */
  public Bits concat(Bits other) {
    int total = length + other.length;
    if (total < 0) {
      throw new IllegalArgumentException("a bit string cannot have 2^31 bits or more");
    }
    Bits front = this;
    BigInteger back = other.value();
    while (front != null && (total <= SHORT || front.tailLength() <= 2L * (total - front.length))) {
      back = front.tail.shiftLeft(total - front.length).or(back);
      front = front.head;
    }
    return new Bits(total, front, back);
  }

  /** Returns the bits from index {@code from} up to, but without, index {@code to}. */
  public Bits slice(int from, int to) {
    Objects.checkFromToIndex(from, to, length);
    if (head != null && from < head.length) {
      return to <= head.length
          ? head.slice(from, to)
          : head.slice(from, head.length).concat(slice(head.length, to));
    }
    return new Bits(to - from, window(tail, length - to, to - from));
  }

  /** Returns so many bits of a number, from the one at this power of two upwards. */
  private static BigInteger window(BigInteger number, int lowest, int count) {
    if (number.bitLength() - lowest <= SHORT + (long) Long.SIZE * count) {
      BigInteger mask = BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE);
      return number.shiftRight(lowest).and(mask);
    }
    // A shift would copy all the higher bits, for each block that a loop takes.
    byte[] bytes = new byte[count / Byte.SIZE + 1];
    for (int i = 0; i < count; i++) {
      int bit = number.testBit(lowest + i) ? 1 : 0;
      bytes[bytes.length - 1 - i / Byte.SIZE] |= (byte) (bit << (i % Byte.SIZE));
    }
    return new BigInteger(1, bytes);
  }

  private int tailLength() {
    return head == null ? length : length - head.length;
  }

  BigInteger value() {
    return head == null ? tail : head.value().shiftLeft(tailLength()).or(tail);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bits bits && length == bits.length && value().equals(bits.value());
  }

  @Override
  public int hashCode() {
    return 31 * length + value().hashCode();
  }

  @Override
  public String toString() {
    return length == 0 ? "\"\"" : value().setBit(length).toString(2).substring(1);
  }
}
