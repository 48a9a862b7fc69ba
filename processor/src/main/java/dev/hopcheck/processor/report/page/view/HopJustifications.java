package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.HopResult;
import dev.hopcheck.processor.report.result.Outline;
import dev.hopcheck.processor.report.result.Outline.Named;
import dev.hopcheck.processor.report.result.OutlineStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says why a hop holds, or what it claims if it is not known to hold. */
final class HopJustifications {
  private HopJustifications() {}

  static Text of(OutlineStep hop, String kind, Verdict verdict, Outline outline) {
    OutlineStep.Appeal appeal = hop.uses();
    if (appeal != null) {
      Text cost =
          hop.errorTerm() == null
              ? Text.EMPTY
              : Text.of(" That adds ", Notation.formula(hop.errorTerm()), " to the bound.");
      return Text.of(
          hop.witness() == null ? use(hop, appeal, verdict) : untilBad(hop, appeal, verdict),
          appeal.lemma() == null && outline.hasVariants(appeal.claim())
              ? variant(appeal.claim())
              : Text.EMPTY,
          cost);
    }
    if (kind.equals("reflexivity")) {
      return Text.of("The two are the same game.");
    }
    Text queries =
        SharedPhrases.bounds(outline.claim())
            .map(most -> Text.of("at most ", most))
            .orElse(Text.of("queries"));
    return Text.of(
        switch (verdict) {
          case PROVED ->
              outline.parameters().isEmpty() ? "It is proved that " : "For all parameters, ";
          case CHECKED -> "On the instances that were run, ";
          default -> "The proof claims that ";
        },
        hop.errorTerm() == null
            ? Text.of("the games answer every list of ", queries, " with the same distribution.")
            : Text.of(
                "no adversary with ",
                queries,
                " tells the games apart with an advantage above ",
                Notation.formula(hop.errorTerm()),
                "."));
  }

  private static Text variant(Outline.Statement assumption) {
    return assumption.rules() == null
        ? Text.of(" That assumption is the one that states no query domains.")
        : RulePhrases.sentence(" That assumption is the one with ", assumption.rules());
  }

  private static Text use(OutlineStep hop, OutlineStep.Appeal appeal, Verdict verdict) {
    List<Named> reductions = hop.reductions();
    return Text.of(
        verdict.passes() ? "By " : "The proof appeals to ",
        fact(appeal),
        appeal.reversed() ? ", read from right to left" : "",
        verdict.passes() ? ", no adversary notices the change from " : ", for the change from ",
        SharedPhrases.game(appeal.from()),
        " to ",
        SharedPhrases.game(appeal.to()),
        reductions.isEmpty()
            ? Text.of(".")
            : Text.of(" under the reduction ", SharedPhrases.game(reductions), "."));
  }

  private static Text untilBad(OutlineStep hop, OutlineStep.Appeal appeal, Verdict verdict) {
    return Text.of(
        verdict.passes() ? "The games" : "The proof claims that the games",
        " are identical until a bad event, on which the reduction ",
        SharedPhrases.game(hop.reductions()),
        " sets its flag over ",
        SharedPhrases.game(appeal.from()),
        ". Over ",
        SharedPhrases.game(appeal.to()),
        " it never does, so ",
        fact(appeal),
        " bounds that event.");
  }

  private static Text fact(OutlineStep.Appeal appeal) {
    return appeal.lemma() == null
        ? Text.of("the assumption ", SharedPhrases.claim(appeal.claim().name()))
        : Text.of("the lemma ", SharedPhrases.part(appeal.lemma()));
  }

  /** Says why a hop is only checked, if it is. */
  static Text doubt(@Nullable HopResult hop) {
    return hop == null || hop.verdict() != Verdict.CHECKED
        ? Text.EMPTY
        : Text.of(
            " This hop is checked and not proved: "
                + hop.whyOnlyChecked().lines().findFirst().orElse("")
                + ".");
  }
}
