package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.page.text.Token;
import dev.hopcheck.processor.report.result.ReductionCost;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** States the cost of an adversary as a paper does. */
final class CostPhrases {
  private static final Map<String, String> GROUP_OPERATIONS =
      Map.of("pow", "exponentiation", "times", "multiplication", "inverse", "inversion");

  private CostPhrases() {}

  /** Returns sentences that begin with a space, or nothing for a report that has no costs. */
  static Text of(Text adversary, @Nullable ReductionCost cost) {
    if (cost == null) {
      return Text.EMPTY;
    }
    ReductionCost.Counts most = cost.atMost();
    if (most == null) {
      return cost.notPolynomial() == null
          ? Text.of(" No cost is derived for ", adversary, ": " + cost.unknown() + ".")
          : Text.of(" The cost of ", adversary, " is not polynomial: " + cost.unknown() + ".");
    }
    List<Text> clauses = new ArrayList<>();
    clauses.add(Text.of("runs ", SharedPhrases.ADVERSARY, " once"));
    clauses.add(queries(most));
    List<Text> work = new ArrayList<>();
    most.schemeCalls()
        .forEach((method, n) -> work.add(Text.of(count(n, "call"), " to ", Text.code(method))));
    most.groupOperations()
        .forEach(
            (name, n) -> work.add(count(n, "group " + GROUP_OPERATIONS.getOrDefault(name, name))));
    clauses.add(
        work.isEmpty()
            ? Text.of("makes no call to a scheme or a group")
            : Text.of("makes at most ", Text.series(work)));
    if (!most.loopTurns().equals("0")) {
      clauses.add(Text.of("takes at most ", count(most.loopTurns(), "turn"), " of loops"));
    }
    Text last = clauses.remove(clauses.size() - 1);
    return Text.of(
        " ",
        adversary,
        " ",
        Text.join(Text.of(", "), clauses),
        ", and ",
        last,
        variables(most),
        ".");
  }

  private static Text queries(ReductionCost.Counts most) {
    List<Text> parts = new ArrayList<>();
    most.queriesByMethod()
        .forEach(
            (method, n) ->
                parts.add(
                    Text.of(
                        formula(n),
                        parts.isEmpty() ? n.equals("1") ? " query" : " queries" : "",
                        " to ",
                        Text.name(method))));
    if (parts.isEmpty()) {
      return Text.of("asks no query");
    }
    return Text.of(
        "asks at most ",
        Text.series(parts),
        parts.size() == 1 ? Text.EMPTY : Text.of(" (", formula(most.queries()), " in all)"));
  }

  private static Text variables(ReductionCost.Counts most) {
    List<Text> parts = new ArrayList<>();
    most.adversaryQueries()
        .forEach(
            (method, variable) ->
                parts.add(
                    Text.of(
                        formula(variable),
                        parts.isEmpty() ? " queries" : "",
                        " to ",
                        Text.name(method))));
    return parts.isEmpty()
        ? Text.EMPTY
        : Text.of(", where ", SharedPhrases.ADVERSARY, " asks ", Text.series(parts));
  }

  private static Text count(String formula, String noun) {
    return Text.of(formula(formula), " " + noun + (formula.equals("1") ? "" : "s"));
  }

  /** Sets the method of a variable such as {@code q_eval} as a subscript. */
  private static Text formula(String formula) {
    Text all = Text.EMPTY;
    for (Token token : Notation.formula(formula).tokens()) {
      boolean indexed = token.kind() == Token.Kind.VARIABLE && token.text().matches("q_.+");
      all =
          Text.of(
              all,
              indexed
                  ? Text.variable("q").sub(Text.name(token.text().substring(2)))
                  : new Text(List.of(token)));
    }
    return all;
  }
}
