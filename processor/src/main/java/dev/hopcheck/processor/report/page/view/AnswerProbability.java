package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.runtime.Fraction;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** A list of answers, by a short name, with its exact probability in each game. */
public record AnswerProbability(String name, String left, String right) {
  /** Names the lists (1), (2) and so on, since letters are the adversaries' names. */
  static AnswerProbability numbered(int index, String left, String right) {
    return new AnswerProbability("(" + (index + 1) + ")", left, right);
  }

  /** Adds the probabilities of all other lists together, unless there are none. */
  static List<AnswerProbability> completed(List<AnswerProbability> some) {
    Fraction left = Fraction.ONE;
    Fraction right = Fraction.ONE;
    for (AnswerProbability one : some) {
      left = left.minus(fraction(one.left));
      right = right.minus(fraction(one.right));
    }
    return some.isEmpty() || (left.signum() == 0 && right.signum() == 0)
        ? some
        : Stream.concat(
                some.stream(),
                Stream.of(new AnswerProbability("other", left.toString(), right.toString())))
            .toList();
  }

  private static Fraction fraction(String text) {
    String[] parts = text.split("/", 2);
    return Fraction.of(
        new BigInteger(parts[0]), parts.length == 1 ? BigInteger.ONE : new BigInteger(parts[1]));
  }
}
