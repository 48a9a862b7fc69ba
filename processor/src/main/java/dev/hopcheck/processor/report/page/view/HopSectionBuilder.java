package dev.hopcheck.processor.report.page.view;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.page.view.HopSection.LabelledGame;
import dev.hopcheck.processor.report.result.HopResult;
import dev.hopcheck.processor.report.result.Outline;
import dev.hopcheck.processor.report.result.OutlineStep;
import dev.hopcheck.processor.report.result.ProofResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a section for each hop of a proof, by joining its outline with the verdicts. */
final class HopSectionBuilder {
  private final ProofResult result;
  private final PageSources sources;
  private final Map<String, HopResult> untold = new LinkedHashMap<>();

  private HopSectionBuilder(ProofResult result, PageSources sources) {
    this.result = result;
    this.sources = sources;
    result.hops().forEach(hop -> untold.put(hop.number(), hop));
  }

  /** Returns the chain, and then the hops that only other instances have. */
  static List<List<HopSection>> build(ProofResult result, PageSources sources) {
    HopSectionBuilder builder = new HopSectionBuilder(result, sources);
    Outline outline = result.outline();
    List<HopSection> chain =
        outline == null
            ? List.of()
            : builder.chain(
                outline.steps(),
                new LabelledGame("G", "0", SharedPhrases.game(outline.claim().left())),
                null);
    return List.of(chain, builder.untold.values().stream().map(builder::stray).toList());
  }

  /** Returns where a lemma is shown: on its own page, or else on this one. */
  static String address(String lemma, PageSources sources) {
    return sources.page(lemma).orElse("#lemmas");
  }

  private List<HopSection> chain(
      List<OutlineStep> steps, LabelledGame first, @Nullable LabelledGame last) {
    List<HopSection> allSections = new ArrayList<>();
    LabelledGame from = first;
    for (OutlineStep step : steps) {
      LabelledGame to =
          last != null && allSections.size() + 1 == steps.size()
              ? new LabelledGame(last.letter(), last.index(), SharedPhrases.game(step.right()))
              : new LabelledGame("G", step.number(), SharedPhrases.game(step.right()));
      allSections.add(
          step.hybrid() == null
              ? hop(step, from, to)
              : step.hybrid().guess() == null
                  ? hybrid(step, step.hybrid(), from, to)
                  : guess(step, step.hybrid(), from, to));
      from = to;
    }
    return allSections;
  }

  private HopSection hybrid(
      OutlineStep step, OutlineStep.Hybrid hybrid, LabelledGame from, LabelledGame to) {
    String letter = "H" + "′".repeat((int) step.number().chars().filter(one -> one == '.').count());
    String index = hybrid.index();
    LabelledGame begin =
        new LabelledGame(
            letter,
            index == null ? "0" : index,
            hybrid.steps().isEmpty()
                ? from.game()
                : SharedPhrases.game(hybrid.steps().get(0).left()));
    LabelledGame end = new LabelledGame(letter, index == null ? "1" : index + " + 1", Text.EMPTY);
    List<HopSection> steps = chain(hybrid.steps(), begin, end);
    Text length = Notation.formula(hybrid.length());
    Text range =
        index == null
            ? Text.of("the first of ", length, " steps")
            : Text.math("0 ≤ ", Text.variable(index), " < ", length);
    Text justification =
        Text.of(
            "A hybrid argument of ",
            length,
            " steps leads from ",
            Text.math(from.label(), " = ", new LabelledGame(letter, "0", Text.EMPTY).label()),
            " to ",
            Text.math(
                to.label(), " = ", new LabelledGame(letter, hybrid.length(), Text.EMPTY).label()),
            ". ",
            steps.isEmpty()
                ? Text.EMPTY
                : index == null
                    ? Text.of(
                        "The hops of the first step are shown, and each verdict is for all steps.")
                    : Text.of(
                        "For each ",
                        Text.variable(index),
                        " with ",
                        range,
                        ", these hops lead from ",
                        Text.math(begin.label(), " = ", begin.game()),
                        " to ",
                        end.label(),
                        "."));
    return around(step, "hybrid", from, to, range, justification, steps);
  }

  private HopSection guess(
      OutlineStep step, OutlineStep.Hybrid guess, LabelledGame from, LabelledGame to) {
    LabelledGame begin =
        new LabelledGame(
            "G", step.number() + ".0", SharedPhrases.game(guess.steps().get(0).left()));
    List<HopSection> steps = chain(guess.steps(), begin, null);
    Text choices = Notation.formula(guess.length());
    Text justification =
        Text.of(
            "Guess where the adversary wins, among ",
            choices,
            " choices. These games are exactly that many times as far apart as ",
            Text.math(begin.label(), " = ", begin.game()),
            " and ",
            steps.get(steps.size() - 1).to().label(),
            ", in which the guess is uniform. So each hop between those counts that many times.");
    return around(step, "guess", from, to, Text.of("one of ", choices), justification, steps);
  }

  private HopSection around(
      OutlineStep step,
      String kind,
      LabelledGame from,
      LabelledGame to,
      Text subject,
      Text justification,
      List<HopSection> steps) {
    Verdict verdict =
        result.hops().stream()
            .filter(hop -> hop.number().startsWith(step.number() + "."))
            .map(hop -> hop.verdict() == Verdict.ASSUMED ? Verdict.PROVED : hop.verdict())
            .max(Comparator.naturalOrder())
            .orElse(result.verdict());
    return new HopSection(
        step.number(),
        kind,
        verdict.toString(),
        from,
        to,
        subject,
        null,
        justification,
        List.of(),
        List.of(),
        List.of(),
        null,
        null,
        List.of(),
        steps);
  }

  private HopSection hop(OutlineStep step, LabelledGame from, LabelledGame to) {
    HopResult hop = untold.remove(step.number());
    OutlineStep.Appeal appeal = step.uses();
    Outline.Named lemma = appeal == null ? null : appeal.lemma();
    boolean same =
        step.abstraction() == null
            && hop != null
            && hop.kind().equals("reflexivity")
            && from.game().plain().equals(to.game().plain());
    String kind = kindOf(step, same);
    // A hop that no instance has is one that only the prover has met.
    Verdict verdict =
        hop != null
            ? hop.verdict()
            : result.verdict() == Verdict.PROVED ? Verdict.PROVED : Verdict.UNKNOWN;
    if (verdict == Verdict.PROVED || verdict == Verdict.ASSUMED) {
      verdict = kind.equals("assumption") ? Verdict.ASSUMED : Verdict.PROVED;
    }
    String code =
        hop == null
            ? null
            : sources
                .listing(hop.place().type())
                .map(listing -> listing.abstractions().get(Integer.toString(hop.place().line())))
                .orElse(null);
    return new HopSection(
        step.number(),
        kind,
        verdict.toString(),
        from,
        to,
        appeal == null
            ? Notation.formula(Objects.toString(step.errorTerm(), ""))
            : lemma == null
                ? SharedPhrases.claim(appeal.claim().name())
                : SharedPhrases.part(lemma),
        lemma == null ? null : address(lemma.type(), sources),
        Text.of(
            HopJustifications.of(step, kind, verdict, requireNonNull(result.outline())),
            HopJustifications.doubt(hop)),
        CodeComparison.of(step.left(), step.right(), sources, false),
        CodeComparison.ofJava(step.left(), step.right(), sources, hop == null ? null : hop.stop()),
        CodeComparison.of(
            Objects.requireNonNullElse(step.witness(), List.of()), step.safe(), sources, false),
        EquivalenceWitness.of(step, from, to, code),
        FailureSection.of(hop),
        stopLines(hop),
        List.of());
  }

  /** An error's message has them already. */
  private static List<String> stopLines(@Nullable HopResult hop) {
    return hop == null || hop.verdict() != Verdict.CHECKED
        ? List.of()
        : hop.whyOnlyChecked().lines().skip(1).toList();
  }

  private static String kindOf(OutlineStep step, boolean same) {
    if (step.uses() == null) {
      return step.errorTerm() != null ? "error term" : same ? "reflexivity" : "equivalence";
    }
    return step.witness() != null
        ? "until bad"
        : step.uses().lemma() == null ? "assumption" : "lemma";
  }

  private HopSection stray(HopResult hop) {
    return new HopSection(
        hop.number(),
        hop.kind(),
        hop.verdict().toString(),
        new LabelledGame("L", hop.number(), Notation.value(hop.from())),
        new LabelledGame("R", hop.number(), Notation.value(hop.to())),
        Text.EMPTY,
        null,
        Text.of("Only some instances have this hop.", HopJustifications.doubt(hop)),
        List.of(),
        List.of(),
        List.of(),
        null,
        FailureSection.of(hop),
        stopLines(hop),
        List.of());
  }
}
