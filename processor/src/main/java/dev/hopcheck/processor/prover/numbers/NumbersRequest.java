package dev.hopcheck.processor.prover.numbers;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Fraction;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a theorem's {@code numbers} and {@code target} ask for. */
public record NumbersRequest(List<Entry> entries, Optional<Target> target) {
  /**
   * One set of real parameters.
   *
   * @param written each value as the author has it
   */
  record Entry(Map<String, BigInteger> values, Map<String, String> written) {
    @Override
    public String toString() {
      return written.entrySet().stream()
          .map(one -> one.getKey() + " = " + one.getValue())
          .collect(joining(", "));
    }
  }

  /** The most that the error term may be. */
  record Target(Fraction most, String written) {}

  /**
   * Returns nothing if the theorem names no numbers.
   *
   * @throws Refusal if they cannot be read
   */
  public static Optional<NumbersRequest> of(Plan plan) {
    GameHop hop = requireNonNull(plan.theorem().getAnnotation(GameHop.class));
    if (hop.numbers().length == 0 && hop.target().isEmpty()) {
      return Optional.empty();
    }
    if (plan.parameters().isEmpty()) {
      throw bad(
          "this theorem has no parameters, so its bound is a number already; drop numbers and target");
    }
    if (hop.numbers().length == 0) {
      throw bad(
          "a target is for real parameters; name them, as in numbers = \"q = 2^48, |X| = 2^128\"");
    }
    return Optional.of(
        new NumbersRequest(
            Stream.of(hop.numbers()).map(NumbersRequest::entry).toList(),
            Optional.of(hop.target()).filter(text -> !text.isEmpty()).map(NumbersRequest::target)));
  }

  private static Entry entry(String text) {
    Map<String, BigInteger> values = new LinkedHashMap<>();
    Map<String, String> written = new LinkedHashMap<>();
    for (String part : text.split(",", -1)) {
      String[] sides = part.split("=", -1);
      if (sides.length != 2 || sides[0].isBlank()) {
        throw bad(
            ("\"" + part.strip() + "\" in numbers is no name with a value;")
                + " write them as in \"q = 2^48, |X| = 2^128\"");
      }
      String name = sides[0].replaceAll("\\s", "");
      Fraction value =
          NumberText.parse(sides[1])
              .filter(one -> one.denominator().equals(BigInteger.ONE))
              .orElseThrow(
                  () ->
                      bad(
                          ("the value of " + name + " in numbers, \"" + sides[1].strip() + "\",")
                              + " cannot be read; write a whole number such as 128, 2^48, 3 * 10^9"
                              + (" or 2^255 - 19, with no power above 2^" + NumberText.MOST_BITS)));
      if (values.put(name, value.numerator()) != null) {
        throw bad("an entry of numbers gives " + name + " twice; list several entries in braces");
      }
      written.put(name, NumberText.tidied(sides[1]));
    }
    return new Entry(values, written);
  }

  private static Target target(String text) {
    return NumberText.parse(text)
        .filter(most -> most.signum() > 0 && most.compareTo(Fraction.ONE) < 0)
        .map(most -> new Target(most, NumberText.tidied(text)))
        .orElseThrow(
            () ->
                bad(
                    ("the target \"" + text + "\" is no number between 0 and 1;")
                        + " write it as in \"2^-32\" or \"1/1000\""));
  }

  static Refusal bad(String message) {
    return new Refusal(Tag.BAD_NUMBERS, message);
  }
}
