package dev.hopcheck.processor.report.result;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A proved bound, at the real parameters that its theorem names.
 *
 * @param unbounded the {@code int} parameters that it is proved for at any size
 * @param anyTableSize whether it is proved however many entries a game's tables get
 */
public record RealNumbers(List<String> unbounded, boolean anyTableSize, List<Figures> entries) {
  /**
   * The bound at one set of values.
   *
   * @param errorTerm exactly, as a fraction
   * @param error left out if that is 0
   * @param losses one for each term of the bound
   */
  public record Figures(
      Map<String, String> values,
      String errorTerm,
      @Nullable Power error,
      List<Loss> losses,
      @Nullable Target target,
      List<Curve> curves) {
    /** Returns the values in one line. */
    public String place() {
      return values.entrySet().stream()
          .map(one -> one.getKey() + " = " + one.getValue())
          .collect(joining(", "));
    }

    /** Returns the bound in one line, and what the target allows. */
    public String summary() {
      List<String> terms = new ArrayList<>(losses.stream().map(Loss::term).toList());
      if (error != null) {
        terms.add(error.text());
      }
      return (terms.isEmpty() ? "Adv = 0" : "Adv <= " + String.join(" + ", terms))
          + (saysNothing() ? ", which holds of any two games" : "")
          + (target == null
              ? ""
              : "; the target " + target.most() + " is met" + allowances(target));
    }

    /** Returns whether the error term is 1 or more. */
    public boolean saysNothing() {
      return error != null && (error.log2().signum() > 0 || errorTerm.equals("1"));
    }

    /** Returns the message of a target that is missed. */
    public Optional<String> miss() {
      if (target == null || target.met() || error == null) {
        return Optional.empty();
      }
      return Optional.of(
          ("at "
                  + place()
                  + ", the error term is "
                  + (error.exact() ? "" : "about ")
                  + error.text())
              + (", which is more than the target " + target.most())
              + target.allowances().stream().map(one -> "\n" + one.sentence()).collect(joining()));
    }

    /** It does not say "up to": a smaller value may miss the target, or lie outside the theorem. */
    private static String allowances(Target target) {
      String largest =
          target.allowances().stream()
              .filter(one -> one.most() != null && !one.last())
              .map(one -> one.parameter() + " = " + one.most())
              .collect(joining(", or "));
      return largest.isEmpty() ? "" : "; the largest value that meets it is " + largest;
    }
  }

  /** A power of two that a number is at most, and that it equals if this is {@code exact}. */
  public record Power(BigDecimal log2, boolean exact) {
    public String text() {
      return "2^" + log2.toPlainString();
    }
  }

  /**
   * How often an assumption counts.
   *
   * @param power left out if the factor is 0
   */
  public record Loss(String assumption, boolean reversed, String factor, @Nullable Power power) {
    private static final int MOST_DIGITS = 6;

    /** Returns the factor if it is short, and else a power of two that is no less. */
    public String rounded() {
      return power == null || factor.length() <= MOST_DIGITS ? factor : power.text();
    }

    private String term() {
      return (factor.equals("1") ? "" : rounded() + " * ")
          + ("Adv[" + assumption + (reversed ? ", reversed]" : "]"));
    }
  }

  /** The most that the error term may be, and what that allows of each number of queries. */
  public record Target(String most, BigDecimal log2, boolean met, List<Allowance> allowances) {}

  /**
   * The largest value of a parameter that meets the target, while the others keep theirs.
   *
   * @param most left out if none does
   * @param last whether that is where the theorem, or the search, ends
   */
  public record Allowance(String parameter, @Nullable String most, boolean last) {
    private String sentence() {
      return most == null
          ? "No " + parameter + " meets it, with the other values as they are."
          : last
              ? "It is met at the largest " + parameter + " that was tried."
              : "The largest " + parameter + " that meets it is " + most + ".";
    }
  }

  /** The error term against one parameter, {@code at} whose given value it is one of the points. */
  public record Curve(String parameter, Point at, List<Point> points) {}

  /** Both are logarithms to base 2, rounded up. */
  public record Point(BigDecimal queries, BigDecimal error) {}
}
