package dev.hopcheck.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FractionTest {
  /** Numbers near the sizes at which a fraction changes how it is stored. */
  @Provide
  Arbitrary<BigInteger> numbers() {
    return Arbitraries.of(2, 15, 29, 30, 31, 32, 61, 62, 63, 64, 100)
        .flatMap(
            bits ->
                Arbitraries.integers()
                    .between(-2, 2)
                    .map(near -> BigInteger.TWO.pow(bits).add(BigInteger.valueOf(near))))
        .flatMap(n -> Arbitraries.of(n, n.negate()));
  }

  @Property(seed = "1", tries = 3000)
  void arithmeticIsThatOfTheRationals(
      @ForAll("numbers") BigInteger a,
      @ForAll("numbers") BigInteger b,
      @ForAll("numbers") BigInteger c,
      @ForAll("numbers") BigInteger d) {
    Fraction x = Fraction.of(a, b);
    Fraction y = Fraction.of(c, d);
    assertIs(x.plus(y), a.multiply(d).add(c.multiply(b)), b.multiply(d));
    assertIs(x.minus(y), a.multiply(d).subtract(c.multiply(b)), b.multiply(d));
    assertIs(x.times(y), a.multiply(c), b.multiply(d));
    assertIs(x.over(y), a.multiply(d), b.multiply(c));
    assertIs(x.abs(), a.abs(), b.abs());
    assertThat(x.plus(y).minus(y)).isEqualTo(x);
    assertThat(x.times(y).over(y).hashCode()).isEqualTo(x.hashCode());
    assertThat(x.compareTo(y))
        .isEqualTo(a.multiply(d).compareTo(c.multiply(b)) * b.multiply(d).signum());
  }

  private static void assertIs(Fraction actual, BigInteger top, BigInteger bottom) {
    assertThat(actual.numerator().multiply(bottom)).isEqualTo(top.multiply(actual.denominator()));
    assertThat(actual.numerator().gcd(actual.denominator())).isEqualTo(BigInteger.ONE);
    assertThat(actual.denominator().signum()).isEqualTo(1);
  }

  @Test
  void printsInLowestTerms() {
    assertThat(Fraction.of(2, -6).toString()).isEqualTo("-1/3");
    assertThat(Fraction.of(4, 2).toString()).isEqualTo("2");
    assertThat(Fraction.of(0, -5)).isEqualTo(Fraction.ZERO);
  }

  @Test
  void doesNotDivideByZero() {
    assertThrows(ArithmeticException.class, () -> Fraction.ONE.over(Fraction.ZERO));
  }
}
