package dev.hopcheck.processor.prover.numbers;

import dev.hopcheck.processor.report.result.RealNumbers;
import dev.hopcheck.runtime.Fraction;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes numbers such as {@code 2^48}, {@code 3 * 10^9} and {@code 2^255 - 19}. */
final class NumberText {
  /** No power that is read has more bits, so all arithmetic is quick. */
  static final int MOST_BITS = 1 << 14;

  private static final Pattern FACTOR =
      Pattern.compile("\\G([-+*/]?)(\\d[\\d_]{0,5000})(?:\\^(-?\\d{1,5}))?");
  private static final int MOST_FACTORS = 16;
  private static final int MANTISSA = 80;
  private static final int LONGEST_PLAIN = 10;

  private NumberText() {}

  /** Reads a sum of products of powers, if the text is one. */
  static Optional<Fraction> parse(String text) {
    if (Pattern.compile("[\\d_]\\s+[\\d_]").matcher(text).find()) {
      return Optional.empty();
    }
    String rest = "+" + text.replaceAll("\\s", "");
    Matcher factor = FACTOR.matcher(rest);
    Fraction sum = Fraction.ZERO;
    Fraction product = Fraction.ZERO;
    for (int i = 0; i < MOST_FACTORS && factor.find(); i++) {
      BigInteger base = new BigInteger(factor.group(2).replace("_", ""));
      int exponent = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
      String sign = factor.group(1);
      if (sign.isEmpty()
          || (base.bitLength() - 1L) * Math.abs(exponent) > MOST_BITS
          || (base.signum() == 0 && (exponent < 1 || sign.equals("/")))) {
        return Optional.empty();
      }
      Fraction power = whole(base.pow(Math.abs(exponent)));
      power = exponent < 0 ? Fraction.ONE.over(power) : power;
      if (sign.equals("*") || sign.equals("/")) {
        product = sign.equals("*") ? product.times(power) : product.over(power);
      } else {
        sum = sum.plus(product);
        product = sign.equals("-") ? power.negate() : power;
      }
      if (factor.end() == rest.length()) {
        return Optional.of(sum.plus(product));
      }
    }
    return Optional.empty();
  }

  /** Returns a text that {@link #parse} accepts, with a space around each sign. */
  static String tidied(String text) {
    return text.replaceAll("[\\s_]", "").replaceAll("(?<!\\^)[-+*/]", " $0 ");
  }

  static Fraction whole(BigInteger number) {
    return Fraction.of(number, BigInteger.ONE);
  }

  /** Writes it without rounding, by a power of two if it is close to a large one. */
  static String exactly(BigInteger number) {
    for (int offset : new int[] {0, 1, -1}) {
      BigInteger power = number.subtract(BigInteger.valueOf(offset));
      if (power.signum() > 0 && power.bitCount() == 1 && power.bitLength() > LONGEST_PLAIN) {
        return "2^" + (power.bitLength() - 1) + (offset == 0 ? "" : offset > 0 ? " + 1" : " - 1");
      }
    }
    return number.toString();
  }

  /** Returns a power of two that is no less than a positive number, to two decimals. */
  static RealNumbers.Power atLeast(Fraction number) {
    BigInteger above = number.numerator();
    BigInteger below = number.denominator();
    int shift = MANTISSA - above.bitLength() + below.bitLength();
    BigInteger[] parts =
        above
            .shiftLeft(Math.max(shift, 0))
            .divideAndRemainder(below.shiftLeft(Math.max(-shift, 0)));
    // The number is at most m / 2^shift, and m^100 is at most 2^k just if m^100 - 1 has k bits.
    BigInteger mantissa = parts[0].add(BigInteger.valueOf(parts[1].signum()));
    long hundredths = mantissa.pow(100).subtract(BigInteger.ONE).bitLength() - 100L * shift;
    BigDecimal log2 = BigDecimal.valueOf(hundredths, 2).stripTrailingZeros();
    return new RealNumbers.Power(
        log2.setScale(Math.max(0, log2.scale()), RoundingMode.UNNECESSARY),
        above.bitCount() == 1 && below.bitCount() == 1);
  }
}
