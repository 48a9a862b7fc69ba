package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.HopResult;
import dev.hopcheck.processor.report.result.Outline;
import dev.hopcheck.processor.report.result.OutlineStep;
import dev.hopcheck.processor.report.result.ProofResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One line of "What is known". Its status is a verdict, or {@code reader}. */
public record StatusLine(String status, String heading, Text text, List<Text> items) {
  static List<StatusLine> of(ProofResult result, List<HopSection> allSections) {
    Outline outline = result.outline();
    boolean parameters =
        outline != null ? !outline.parameters().isEmpty() : !result.instances().isEmpty();
    List<StatusLine> all = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      List<String> numbers =
          allSections.stream()
              .filter(one -> !one.isHybrid() && one.verdict().equals(verdict.toString()))
              .map(HopSection::number)
              .toList();
      if (!numbers.isEmpty()) {
        all.add(of(verdict, SharedPhrases.hops(numbers), result, parameters));
      }
    }
    boolean checked = all.stream().anyMatch(one -> one.status.equals(Verdict.CHECKED.toString()));
    if (!result.instances().isEmpty() && !checked) {
      all.add(
          new StatusLine(
              "reader",
              "Run",
              Text.of(
                  result.verdict().passes()
                      ? "The exhaustive checker tried every coin and every reachable state on these instances"
                          + (result.hops().stream().anyMatch(hop -> hop.tooLargeToRun() != null)
                              ? ", but for the hops under “Not run”:"
                              : ":")
                      : "The exhaustive checker was given these instances:"),
              instances(result)));
    }
    List<Text> skipped = new ArrayList<>();
    for (HopResult hop : result.hops()) {
      if (hop.tooLargeToRun() != null) {
        String where = String.join("; ", hop.tooLargeToRun());
        skipped.add(
            Text.of(
                "hop " + hop.number(),
                where.isEmpty()
                    ? Text.EMPTY
                    : Text.of(" at ", SharedPhrases.instance(where, result.outline()))));
      }
    }
    if (!skipped.isEmpty()) {
      all.add(
          new StatusLine(
              "reader",
              "Not run",
              Text.of("These were too large to run, and rest on the prover alone:"),
              skipped));
    }
    if (outline != null) {
      all.add(new StatusLine("reader", "Left to the reader", leftOver(result, outline), List.of()));
    }
    return all;
  }

  private static StatusLine of(Verdict verdict, Text hops, ProofResult result, boolean parameters) {
    String status = verdict.toString();
    return switch (verdict) {
      case PROVED ->
          new StatusLine(
              status,
              "Proved",
              parameters
                  ? Text.of("For all values of the parameters: ", hops, ".")
                  : Text.of(
                      "The theorem has no parameters, so this covers every case: ", hops, "."),
              List.of());
      case ASSUMED ->
          new StatusLine(
              status,
              "Assumed",
              Text.of(
                  "An assumption is used in ",
                  hops,
                  ". It is proved that both sides have the same reduction, and that it asks only what the assumption allows."),
              List.of());
      case CHECKED ->
          new StatusLine(
              status,
              "Only checked",
              result.instances().isEmpty()
                  ? Text.of(
                      "Nothing was shown of ",
                      hops,
                      ": every instance within reach has an error term of 1 or more.")
                  : Text.of("Nothing is known of ", hops, " beyond these instances:"),
              instances(result));
      case UNKNOWN ->
          new StatusLine(
              status, "Unknown", Text.of("The check of ", hops, " did not finish."), List.of());
      case FAILED ->
          new StatusLine(
              status,
              "Failed",
              Text.of("The theorem does not follow, because of ", hops, "."),
              List.of());
    };
  }

  /** Instances that differ only in the seed of their arbitrary schemes share a line. */
  private static List<Text> instances(ProofResult result) {
    Map<String, List<Text>> seeds = new LinkedHashMap<>();
    for (String instance : result.instances()) {
      String[] parts = instance.split("(^|, )seed (?=\\d+$)", 2);
      List<Text> own = seeds.computeIfAbsent(parts[0], unused -> new ArrayList<>());
      if (parts.length == 2) {
        own.add(Text.of(parts[1]));
      }
    }
    List<Text> lines = new ArrayList<>();
    seeds.forEach(
        (sizes, own) ->
            lines.add(
                Text.of(
                    SharedPhrases.instance(sizes, result.outline()),
                    own.isEmpty()
                        ? Text.EMPTY
                        : Text.of(
                            sizes.isEmpty() ? "" : ", with ",
                            "arbitrary schemes from seed" + (own.size() == 1 ? " " : "s "),
                            Text.series(own)))));
    return lines;
  }

  private static Text leftOver(ProofResult result, Outline outline) {
    Set<String> reductions = new LinkedHashSet<>();
    for (OutlineStep step : OutlineStep.flatten(outline.steps())) {
      step.reductions().forEach(part -> reductions.add(part.name()));
    }
    List<Text> names = new ArrayList<>(reductions.stream().map(Text::name).toList());
    if (!outline.lemmas().isEmpty()) {
      names.add(Text.of("the lemmas' reductions"));
    }

    return Text.of(
        runningTime(result, names),
        result.bound().isEmpty()
            ? "Whether the games say what you mean"
            : "Whether the assumptions hold, and whether the games say what you mean,",
        " is for you to judge.");
  }

  /** Sums up what the assumptions say of their adversaries' costs. */
  private static Text runningTime(ProofResult result, List<Text> reductions) {
    if (!result.costWarnings().isEmpty()) {
      return Text.of(
          "A reduction is not polynomial, so the bound is of use only where its running time is still small. ");
    }
    if (result.bound().isEmpty() || reductions.isEmpty()) {
      return Text.EMPTY;
    }
    long counted =
        result.bound().stream()
            .filter(use -> use.cost() != null && use.cost().atMost() != null)
            .count();
    return Text.of(
        "The running time of ",
        Text.series(reductions),
        counted == result.bound().size()
            ? " is counted in the operations above, and not in bits or seconds. "
            : (counted == 0 ? " is not counted" : " is counted only where a cost is stated above")
                + "; the bound is of use only if it is small. ");
  }
}
