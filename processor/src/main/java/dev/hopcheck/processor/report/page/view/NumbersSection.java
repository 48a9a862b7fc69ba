package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.ProofResult;
import dev.hopcheck.processor.report.result.RealNumbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The bound at one set of real parameters.
 *
 * @param bound the inequality, in pieces between which a line may break
 */
public record NumbersSection(
    Text values, List<Text> bound, List<Text> remarks, RealNumbers.Figures figures) {
  static List<NumbersSection> of(ProofResult result) {
    RealNumbers numbers = result.numbers();
    return numbers == null
        ? List.of()
        : numbers.entries().stream().map(figures -> of(result, figures)).toList();
  }

  private static NumbersSection of(ProofResult result, RealNumbers.Figures figures) {
    List<Text> terms = new ArrayList<>();
    List<Text> remarks = new ArrayList<>(List.of(error(figures)));
    for (RealNumbers.Loss loss : figures.losses()) {
      Text adversary = TypesetBound.adversary(result, terms.size());
      String name = loss.assumption();
      terms.add(
          Text.of(
              loss.factor().equals("1") ? Text.EMPTY : Text.math(factor(loss), " · "),
              SharedPhrases.advantage(name.replaceFirst(" up to .*", ""), true)
                  .applied(List.of(adversary))));
      remarks.add(loss(loss, adversary));
    }
    if (figures.error() != null) {
      terms.add(power(figures.error().log2()));
    }
    List<Text> pieces = new ArrayList<>(TypesetBound.of(result).stream().limit(1).toList());
    for (int i = 0; i < terms.size(); i++) {
      pieces.add(Text.math(i == 0 ? " ≤ " : " + ", terms.get(i)));
    }
    if (terms.isEmpty()) {
      pieces.add(Text.math(" = 0"));
    }
    if (figures.target() != null) {
      remarks.add(target(figures.target(), figures.values().size() > 1));
    }
    return new NumbersSection(
        Text.series(
            figures.values().entrySet().stream()
                .map(
                    one -> Text.math(Notation.formula(one.getKey()), " = ", number(one.getValue())))
                .toList()),
        pieces,
        remarks,
        figures);
  }

  private static Text error(RealNumbers.Figures figures) {
    RealNumbers.Power error = figures.error();
    return error == null
        ? Text.of("There is no error term.")
        : Text.of(
            error.exact() ? "The error term is exactly " : "The error term is just under ",
            power(error.log2()),
            figures.saysNothing() ? ", so the bound holds of any two games." : ".");
  }

  private static Text loss(RealNumbers.Loss loss, Text adversary) {
    String[] parts = loss.assumption().split(" up to ", 2);
    RealNumbers.Power power = loss.power();
    return Text.of(
        "Against ",
        SharedPhrases.claim(parts[0]),
        ", ",
        parts.length == 1
            ? Text.EMPTY
            : Text.of(adversary, " asks at most ", inProse(parts[1]), ", and "),
        power == null || power.log2().signum() == 0
            ? Text.of("nothing is lost.")
            : Text.of(
                "the loss is a factor of ",
                factor(loss),
                power.exact() ? ", or " : ", or at most ",
                power.log2().toPlainString(),
                power.log2().compareTo(BigDecimal.ONE) == 0 ? " bit." : " bits."));
  }

  private static Text target(RealNumbers.Target target, boolean others) {
    List<Text> allowed =
        target.allowances().stream()
            .map(one -> allowance(Text.variable(one.parameter()), one.most(), one.last()))
            .toList();
    return Text.of(
        "The target of ",
        number(target.most()),
        target.met() ? " is met." : " is missed.",
        allowed.isEmpty()
            ? Text.EMPTY
            : Text.of(
                others ? " With the other values as they are, " : " Here ",
                Text.series(allowed),
                "."));
  }

  private static Text allowance(Text name, @Nullable String most, boolean last) {
    if (most == null) {
      return Text.of("no ", name, " meets it");
    }
    return last
        ? Text.of("it is met at the largest ", name, " that was tried")
        : Text.of(
            "the largest ",
            name,
            " that meets it is ",
            most.replaceAll("(?<=\\d)(?=(\\d{3})+$)", ","));
  }

  private static Text factor(RealNumbers.Loss loss) {
    return number(loss.rounded());
  }

  private static Text power(BigDecimal log2) {
    return number("2^" + log2.toPlainString());
  }

  /** Sets a number, whose exponents may be negative and have decimals. */
  private static Text number(String text) {
    return raised(text.replace(" * ", " · ").replace('-', '−'), Text::math);
  }

  private static Text inProse(String text) {
    return raised(text.replace(" - ", " − "), Text::of);
  }

  private static Text raised(String text, Function<String, Text> rest) {
    Text all = Text.EMPTY;
    int done = 0;
    for (Matcher power = Pattern.compile("(\\d+)\\^(−?[\\d.]+)").matcher(text);
        power.find();
        done = power.end()) {
      all =
          Text.of(
              all,
              rest.apply(text.substring(done, power.start())),
              Text.math(power.group(1)).sup(Text.math(power.group(2))));
    }
    return Text.of(all, rest.apply(text.substring(done)));
  }
}
