package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.AdaptiveAttack;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An adversary that picks each query by the answers so far.
 *
 * @param ends the branches that go no further
 */
public record AttackTree(List<Branch> branches, List<AnswerProbability> ends) {
  /**
   * A query with one of its answers, or a remark on those that are left out.
   *
   * @param end its probabilities, if it goes no further
   * @param guess the game that the adversary then names: {@code left}, {@code right} or none
   */
  public record Branch(int depth, Text step, @Nullable AnswerProbability end, String guess) {
    public boolean guessesLeft() {
      return guess.equals("left");
    }
  }

  static AttackTree of(AdaptiveAttack adversary) {
    AttackTree tree = new AttackTree(new ArrayList<>(), new ArrayList<>());
    tree.add(adversary.first(), 0);
    return tree;
  }

  private void add(AdaptiveAttack.Move move, int depth) {
    for (AdaptiveAttack.Reply reply : move.replies()) {
      Text step = Text.math(SharedPhrases.query(move.query()), " → ", Text.code(reply.answer()));
      if (reply.next() != null) {
        branches.add(new Branch(depth, step, null, ""));
        add(reply.next(), depth + 1);
      } else {
        AnswerProbability end =
            AnswerProbability.numbered(ends.size(), reply.left(), reply.right());
        ends.add(end);
        branches.add(
            new Branch(
                depth,
                reply.guess() == null ? Text.of(step, ", and so on") : step,
                end,
                Objects.toString(reply.guess(), "")));
      }
    }
    if (move.omitted() > 0) {
      branches.add(
          new Branch(
              depth,
              Text.of(
                  "and "
                      + move.omitted()
                      + (move.omitted() == 1 ? " more answer" : " more answers")),
              null,
              ""));
    }
  }

  static Text summary(AdaptiveAttack adversary) {
    return Text.of(
        "The best adversary with ",
        SharedPhrases.queries(Integer.toString(adversary.queries())),
        " has advantage ",
        Text.math(adversary.advantage()),
        ", and the hop allows only ",
        Text.math(adversary.allowed()),
        ". It picks each query by the answers so far.");
  }
}
