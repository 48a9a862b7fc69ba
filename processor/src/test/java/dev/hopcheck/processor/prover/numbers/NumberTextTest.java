package dev.hopcheck.processor.prover.numbers;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.report.result.RealNumbers;
import dev.hopcheck.runtime.Fraction;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading numbers, and rounding them to powers of two. */
final class NumberTextTest {
  @ParameterizedTest
  @CsvSource({
    "2^5 - 19, 13",
    "3 * 10^3 + 1, 3001",
    "1_000, 1000",
    "2^-3, 1/8",
    "1/4/2, 1/8",
    "7 - 2 * 3, 1"
  })
  void readsSumsOfProductsOfPowers(String text, String value) {
    assertThat(NumberText.parse(text).map(Fraction::toString)).hasValue(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "-1", "2^", "2 4", "1.5", "2^2^2", "1/0", "0^-1", "2^99999", "1 << 4", "1e9", "3 *"
      })
  void readsNothingElse(String text) {
    assertThat(NumberText.parse(text)).isEmpty();
  }

  @Test
  void roundsUpToTheNextHundredthOfABit() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      BigInteger above = new BigInteger(1 + random.nextInt(200), random).add(BigInteger.ONE);
      BigInteger below = new BigInteger(1 + random.nextInt(200), random).add(BigInteger.ONE);
      int hundredths =
          NumberText.atLeast(Fraction.of(above, below)).log2().movePointRight(2).intValueExact();
      BigInteger left = above.pow(100).shiftLeft(30_000);
      assertThat(left).isAtMost(below.pow(100).shiftLeft(30_000 + hundredths));
      assertThat(left).isGreaterThan(below.pow(100).shiftLeft(30_000 + hundredths - 1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2^-32, -32, true",
    "2^-32 + 2^-500, -31.99, false",
    "2^-32 - 2^-500, -32, false",
    "2^100, 100, true"
  })
  void neverRoundsDownNearAPower(String text, String log2, boolean exact) {
    RealNumbers.Power power = NumberText.atLeast(NumberText.parse(text).orElseThrow());
    assertThat(power.log2().toString()).isEqualTo(log2);
    assertThat(power.exact()).isEqualTo(exact);
  }
}
