package dev.hopcheck.processor.report.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best adaptive adversary, whose advantage is more than its hop allows.
 *
 * @param queries how many it may ask
 */
public record AdaptiveAttack(int queries, String advantage, String allowed, Move first) {
  /** A query, with some of its answers and the number of the others. */
  public record Move(Counterexample.QueryCall query, List<Reply> replies, int omitted) {}

  /**
   * An answer, and the probability in each game of all answers up to it. There follows another
   * query, or a guess, or neither where the tree is cut short.
   */
  public record Reply(
      String answer, String left, String right, @Nullable Move next, @Nullable String guess) {}
}
