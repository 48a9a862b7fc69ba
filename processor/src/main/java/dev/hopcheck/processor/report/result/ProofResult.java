package dev.hopcheck.processor.report.result;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.run.Tag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of one proof. All but {@code source}, {@code line} and {@code files} follows from the
 * class files and the options.
 *
 * @param summary the bound in one line of text
 * @param errorTerm what the bound has beside its assumptions: a number, or a formula
 * @param files by class, the way from the report to each other source that a place lies in
 * @param requiresProved true if the build takes "checked" for an error, and else left out
 * @param auditedAnswers if the build had an audit, how many of the solver's answers went through it
 * @param auditScript their questions, if any; these go into a file of their own, and no report
 */
public record ProofResult(
    int format,
    String proof,
    @Nullable String source,
    @Nullable Integer line,
    Verdict verdict,
    String summary,
    List<AssumptionUse> bound,
    String errorTerm,
    List<String> instances,
    boolean acceptsChecked,
    List<HopResult> hops,
    List<Problem> errors,
    @Nullable Outline outline,
    @Nullable RealNumbers numbers,
    Map<String, String> files,
    @Nullable Boolean requiresProved,
    @Nullable Integer auditedAnswers,
    @Nullable String auditScript) {
  public static final int FORMAT = 1;

  /**
   * One term of the bound.
   *
   * @param uses a number, or a formula in the parameters
   * @param rules the assumption's query rules, if it has any
   * @param rulesAt the instance that those are written out at, unless they are for all
   */
  public record AssumptionUse(
      String assumption,
      boolean reversed,
      String uses,
      @Nullable List<ClaimRule> rules,
      @Nullable String rulesAt,
      @Nullable ReductionCost cost) {}

  /** Returns this result with what only the sources and the build can tell. */
  public ProofResult locatedAt(
      @Nullable String way,
      @Nullable Integer mark,
      Map<String, String> others,
      boolean requireProved) {
    return new ProofResult(
        format,
        proof,
        way,
        mark,
        verdict,
        summary,
        bound,
        errorTerm,
        instances,
        acceptsChecked,
        hops,
        errors,
        outline,
        numbers,
        others,
        requireProved ? true : null,
        auditedAnswers,
        null);
  }

  /** Returns this with each hop replaced. */
  public ProofResult withHops(UnaryOperator<HopResult> change) {
    return new ProofResult(
        format,
        proof,
        source,
        line,
        verdict,
        summary,
        bound,
        errorTerm,
        instances,
        acceptsChecked,
        hops.stream().map(change).toList(),
        errors,
        outline,
        numbers,
        files,
        requiresProved,
        auditedAnswers,
        auditScript);
  }

  /**
   * Returns one message for each reason that hops are only checked, however many share it. Beside
   * an error, only the hops count at which the prover has stopped.
   */
  public List<Problem> doubts() {
    Map<String, List<HopResult>> byReason = new LinkedHashMap<>();
    for (HopResult hop : hops) {
      if (hop.verdict() == Verdict.CHECKED && (verdict.passes() || hop.stop() != null)) {
        byReason.computeIfAbsent(hop.whyOnlyChecked(), unused -> new ArrayList<>()).add(hop);
      }
    }
    List<Problem> doubts = new ArrayList<>();
    byReason.forEach(
        (stop, alike) -> {
          String numbers = alike.stream().map(HopResult::number).collect(joining(", "));
          String which = (alike.size() == 1 ? "hop " : "hops ") + numbers;
          String message =
              (instances.isEmpty() && verdict.passes()
                      ? "nothing was shown of "
                          + which
                          + ", for every instance within reach has an error term of 1 or more, which holds of any two games: "
                      : which
                          + (alike.size() == 1 ? " holds" : " hold")
                          + " on small instances, and no more is known: ")
                  + stop;
          doubts.add(new Problem(Tag.ONLY_CHECKED.id(), message, List.of(alike.get(0).place())));
        });
    return doubts;
  }

  /** Returns one warning for each line on which a reduction is not polynomial. */
  public List<Problem> costWarnings() {
    Map<List<Place>, Problem> byLine = new LinkedHashMap<>();
    for (AssumptionUse use : bound) {
      Optional.ofNullable(use.cost())
          .map(ReductionCost::notPolynomial)
          .ifPresent(warning -> byLine.putIfAbsent(warning.places(), warning));
    }
    return List.copyOf(byLine.values());
  }

  /** Returns every error, those outside any hop first. */
  public List<Problem> problems() {
    return Stream.concat(
            errors.stream(), hops.stream().flatMap(hop -> Stream.ofNullable(hop.error())))
        .toList();
  }
}
