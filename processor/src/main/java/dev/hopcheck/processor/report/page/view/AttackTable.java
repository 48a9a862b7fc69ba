package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.Counterexample;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A fixed list of queries, with a column for each of some lists of answers. */
public record AttackTable(List<Row> steps, List<AnswerProbability> columns, List<String> schemes) {
  private static final int WIDEST = 60;

  /** A query, or a run of equal ones, with its answer in each column. */
  public record Row(String number, Text query, List<Text> answers) {}

  static AttackTable of(Counterexample attack) {
    List<AnswerProbability> columns = new ArrayList<>();
    attack
        .answers()
        .forEach(
            row ->
                columns.add(AnswerProbability.numbered(columns.size(), row.left(), row.right())));
    List<Row> steps = new ArrayList<>();
    int first = 1;
    for (int i = 0; i < attack.queries().size(); i++) {
      int index = i;
      Text query = SharedPhrases.query(attack.queries().get(i));
      List<Text> answers =
          attack.answers().stream().map(row -> Text.code(row.answers().get(index))).toList();
      Row last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
      if (last != null && last.query().equals(query) && last.answers().equals(answers)) {
        steps.set(steps.size() - 1, new Row(first + "–" + (i + 1), query, answers));
      } else {
        first = i + 1;
        steps.add(new Row(Integer.toString(first), query, answers));
      }
    }
    return new AttackTable(steps, columns, attack.schemes());
  }

  static Text summary(Counterexample attack) {
    int count = attack.queries().size();
    BigInteger more =
        new BigInteger(attack.differing()).subtract(BigInteger.valueOf(attack.answers().size()));
    return Text.of(
        count == 1 ? "One query tells" : "A list of " + count + " queries tells",
        " the games apart, with advantage ",
        Text.math(attack.advantage()),
        count == 1 ? "." : ". No shorter one does.",
        more.signum() > 0
            ? " The table leaves out "
                + more
                + " of the lists of answers whose probabilities differ."
            : "");
  }

  /** Returns whether its cells need to be broken into lines on paper. */
  public boolean wide() {
    return steps.stream()
        .anyMatch(
            step ->
                Text.of(step.query(), Text.join(Text.of("   "), step.answers())).plain().length()
                    > WIDEST);
  }
}
