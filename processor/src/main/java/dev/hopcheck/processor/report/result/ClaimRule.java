package dev.hopcheck.processor.report.result;

import dev.hopcheck.internal.game.RuleDescription;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments that a claim allows for one query.
 *
 * @param condition the code that says which of them count, if there is any
 * @param through the code that asks the query, unless that is a plain reference to it
 */
public record ClaimRule(
    String query, List<String> domains, @Nullable String condition, @Nullable String through) {
  /** Returns null for no rules, since a report leaves out a field that does not apply. */
  public static @Nullable List<ClaimRule> listOf(List<RuleDescription> rules) {
    return rules.isEmpty()
        ? null
        : rules.stream()
            .map(one -> new ClaimRule(one.query(), one.domains(), one.condition(), one.through()))
            .toList();
  }
}
