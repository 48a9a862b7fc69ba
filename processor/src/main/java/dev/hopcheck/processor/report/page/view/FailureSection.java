package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.AdaptiveAttack;
import dev.hopcheck.processor.report.result.Counterexample;
import dev.hopcheck.processor.report.result.HopResult;
import dev.hopcheck.processor.report.result.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a hop was not accepted.
 *
 * @param message what the compiler printed
 * @param summary what the attack comes to, if there is one
 * @param hints what the message says after the attack
 * @param explained whether the attack and the hints say all that the message does
 */
public record FailureSection(
    String message,
    @Nullable Text summary,
    @Nullable AttackTable table,
    @Nullable AttackTree tree,
    List<String> hints,
    boolean explained) {
  /** The heading, the two games and the advantage come before the indented attack. */
  private static final int LINES_BEFORE = 3;

  static @Nullable FailureSection of(@Nullable HopResult hop) {
    Problem problem = hop == null ? null : hop.error();
    if (hop == null || problem == null) {
      return null;
    }
    Counterexample list = hop.distinguisher();
    AdaptiveAttack adaptive = hop.adversary();
    boolean explained =
        adaptive != null || (list != null && problem.tag().equals(Tag.DISTINGUISHABLE.id()));
    String[] heading = problem.message().lines().findFirst().orElse("").split(" does not hold ", 2);
    Text place = heading.length == 1 ? Text.EMPTY : Text.of("It fails " + heading[1] + ". ");
    return new FailureSection(
        problem.text(),
        adaptive != null
            ? Text.of(place, AttackTree.summary(adaptive))
            : list != null ? Text.of(place, AttackTable.summary(list)) : null,
        list == null ? null : AttackTable.of(list),
        adaptive == null ? null : AttackTree.of(adaptive),
        problem
            .message()
            .lines()
            .skip(LINES_BEFORE)
            .filter(line -> explained && !line.startsWith(" ") && !line.startsWith("where "))
            .toList(),
        explained);
  }

  /** Returns the two distributions over what the attack sees. */
  public List<AnswerProbability> distributions() {
    return AnswerProbability.completed(
        tree != null ? tree.ends() : table != null ? table.columns() : List.of());
  }
}
