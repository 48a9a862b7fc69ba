package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.ClaimRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words the query rules of a claim. */
final class RulePhrases {
  private RulePhrases() {}

  /** Returns the rules between an opening and a full stop, or nothing if there are none. */
  static Text sentence(Object opening, @Nullable List<ClaimRule> rules) {
    return rules == null ? Text.EMPTY : Text.of(opening, of(rules), ".");
  }

  /** Returns a phrase such as "eval on bits(κ); decrypt on C". */
  static Text of(List<ClaimRule> rules) {
    return Text.join(Text.of("; "), rules.stream().map(RulePhrases::of).toList());
  }

  private static Text of(ClaimRule rule) {
    return Text.of(
        Text.code(rule.query()),
        rule.through() == null ? Text.EMPTY : Text.of(" (through ", code(rule.through()), ")"),
        " on ",
        Text.join(Text.math(" × "), rule.domains().stream().map(Notation::value).toList()),
        rule.condition() == null
            ? Text.EMPTY
            : Text.of(" (condition: ", code(rule.condition()), ")"));
  }

  private static Text code(String name) {
    return name.contains("::") ? Text.code(name) : Text.of(name);
  }
}
