package dev.hopcheck.processor.prover.replay;

import dev.hopcheck.internal.engine.Failure;
import java.util.List;
import java.util.Map;

/**
 * What replay found, and how much it looked at.
 *
 * @param mismatches at most one for each hop, each with the tag {@code internal}
 * @param checked how many calls with each feature were held against their path in full
 * @param skipped how often it left something out, by the reason
 */
public record ReplayReport(
    List<Failure> mismatches, Map<Feature, Integer> checked, Map<String, Integer> skipped) {

  public static final ReplayReport NONE = new ReplayReport(List.of(), Map.of(), Map.of());

  /** What a call of a constructor or of a query can involve. */
  public enum Feature {
    CONSTRUCTOR,
    QUERY,
    SCHEME,
    GROUP,
    TABLE,
    RANDOM_FUNCTION,
    LOOP_SUMMARY,
    COUNTED_LOOP,
    HYBRID,
    REDUCTION
  }
}
