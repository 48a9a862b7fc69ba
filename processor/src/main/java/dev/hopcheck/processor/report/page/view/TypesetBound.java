package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.Outline;
import dev.hopcheck.processor.report.result.ProofResult;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bound of a theorem, typeset. */
public final class TypesetBound {
  private static final Pattern ADVANTAGE =
      Pattern.compile("Adv\\[(.*?)](?= \\+ |$)", Pattern.DOTALL);

  private TypesetBound() {}

  /** Returns it in pieces between which a line may break, or none if the proof was never built. */
  public static List<Text> of(ProofResult result) {
    Outline outline = result.outline();
    if (outline == null) {
      return List.of();
    }
    List<Text> terms = new ArrayList<>();
    for (ProofResult.AssumptionUse use : result.bound()) {
      terms.add(
          Text.of(
              factor(use.uses()),
              SharedPhrases.advantage(use.assumption(), true)
                  .applied(List.of(adversary(result, terms.size())))));
    }
    String error = result.errorTerm();
    if (!error.equals("0")) {
      terms.add(
          error.contains(";")
              ? Text.math("(", Notation.value(error), ")")
              : Notation.formula(error));
    }
    List<Text> pieces = new ArrayList<>();
    // The bound is about every instance, so the arguments of one have no place beside it.
    String name = outline.claim().name();
    String general = outline.at() == null ? name : name.replaceFirst("(\\(| up to ).*", "");
    pieces.add(SharedPhrases.advantage(general, false).applied(List.of(SharedPhrases.ADVERSARY)));
    terms.forEach(term -> pieces.add(Text.math(pieces.size() == 1 ? " ≤ " : " + ", term)));
    if (terms.isEmpty()) {
      pieces.add(Text.math(" = 0"));
    }
    return pieces;
  }

  /** Returns the bound that the author states, whose advantages name no adversary. */
  static Text claimed(String bound) {
    Text all = Text.EMPTY;
    int done = 0;
    for (Matcher term = ADVANTAGE.matcher(bound); term.find(); done = term.end()) {
      all =
          Text.of(
              all,
              Notation.formula(bound.substring(done, term.start())),
              SharedPhrases.advantage(term.group(1), true));
    }
    return Text.of(all, Notation.formula(bound.substring(done)));
  }

  /** Returns the adversary against one of the bound's assumptions. */
  static Text adversary(ProofResult result, int term) {
    Text letter = Text.math("ℬ");
    return result.bound().size() == 1 ? letter : letter.sub(Text.math(term + 1));
  }

  private static Text factor(String uses) {
    if (uses.equals("1")) {
      return Text.EMPTY;
    }
    boolean product = !uses.replace(" * ", "").contains(" ");
    return Text.math(product ? "" : "(", Notation.formula(uses), product ? "" : ")", " · ");
  }
}
