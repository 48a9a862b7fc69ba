package dev.hopcheck.runtime;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer modulo n. Arithmetic on residues of different moduli is an error. */
public final class Residue {
  private final int value;
  private final int modulus;

  private Residue(long value, int modulus) {
    if (modulus < 1) {
      throw new IllegalArgumentException("a modulus cannot be " + modulus);
    }
    this.value = Math.floorMod(value, modulus);
    this.modulus = modulus;
  }

  /** Returns the class of a value, which may be negative. */
  public static Residue of(int value, int modulus) {
    return new Residue(value, modulus);
  }

  /** Returns the representative from 0 to {@code modulus() - 1}. */
  public int value() {
    return value;
  }

  /** Returns n. */
  public int modulus() {
    return modulus;
  }

  /** Returns the sum. */
  public Residue plus(Residue other) {
    return new Residue(value + valueOf(other), modulus);
  }

  /** Returns the difference. */
  public Residue minus(Residue other) {
    return new Residue(value - valueOf(other), modulus);
  }

  /** Returns the product. */
  public Residue times(Residue other) {
    return new Residue(value * valueOf(other), modulus);
  }

  /** Returns the additive inverse. */
  public Residue negate() {
    return new Residue(-value, modulus);
  }

  /**
   * Returns the multiplicative inverse. Modulo a prime, every residue but 0 has one.
   *
   * @throws ArithmeticException if this has a factor in common with the modulus
   */
  public Residue inverse() {
    BigInteger number = BigInteger.valueOf(value);
    BigInteger n = BigInteger.valueOf(modulus);
    if (!number.gcd(n).equals(BigInteger.ONE)) {
      throw new ArithmeticException(value + " has no inverse modulo " + modulus);
    }
    return new Residue(number.modInverse(n).longValue(), modulus);
  }

  private long valueOf(Residue other) {
    if (other.modulus != modulus) {
      throw new IllegalArgumentException("the moduli differ: " + modulus + " and " + other.modulus);
    }
    return other.value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Residue that && value == that.value && modulus == that.modulus;
  }

  @Override
  public int hashCode() {
    return 31 * modulus + value;
  }

  @Override
  public String toString() {
    return Integer.toString(value);
  }
}
