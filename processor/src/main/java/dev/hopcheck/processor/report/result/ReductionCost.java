package dev.hopcheck.processor.report.result;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an adversary of the bound does, beside running the theorem's adversary once.
 *
 * @param unknown why there are no counts, if there are none
 * @param notPolynomial the warning, if that is why
 */
public record ReductionCost(
    @Nullable Counts atMost, @Nullable String unknown, @Nullable Problem notPolynomial) {
  /**
   * Upper bounds, as formulas. The maps leave out what is never done.
   *
   * @param queries to the assumption's oracle, all methods together
   * @param adversaryQueries for a method of the theorem that has no query bound, the variable that
   *     stands for its number of queries in the formulas
   * @param testedCalls after how many calls on the JVM the counts were held to the formulas
   */
  public record Counts(
      String queries,
      Map<String, String> queriesByMethod,
      Map<String, String> schemeCalls,
      Map<String, String> groupOperations,
      String loopTurns,
      Map<String, String> adversaryQueries,
      int testedCalls) {}

  public static ReductionCost derived(Counts counts) {
    return new ReductionCost(counts, null, null);
  }

  public static ReductionCost unknown(String reason) {
    return new ReductionCost(null, reason, null);
  }

  public static ReductionCost notPolynomial(String reason, Problem warning) {
    return new ReductionCost(null, reason, warning);
  }
}
