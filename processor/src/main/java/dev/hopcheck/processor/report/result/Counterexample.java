package dev.hopcheck.processor.report.result;

import java.util.List;

/**
 * A shortest list of queries that tells two games apart.
 *
 * @param differing how many lists of answers differ in probability, of which a few are given
 */
public record Counterexample(
    List<QueryCall> queries,
    String advantage,
    List<Row> answers,
    String differing,
    List<String> schemes) {
  /** One query. */
  public record QueryCall(String method, List<String> arguments) {}

  /** One list of answers, with its probability in each game. */
  public record Row(List<String> answers, String left, String right) {}
}
