package dev.hopcheck.processor.report.page.view;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.page.view.HopSection.Stop;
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

/** Tells the hops of a proof, by joining its outline with the verdicts. */
final class HopSectionBuilder {
  private final ProofResult result;
  private final PageSources library;
  private final Map<String, HopResult> untold = new LinkedHashMap<>();

  private HopSectionBuilder(ProofResult result, PageSources library) {
    this.result = result;
    this.library = library;
    result.hops().forEach(hop -> untold.put(hop.number(), hop));
  }

  /** Returns the chain, and then the hops that only other instances have. */
  static List<List<HopSection>> tell(ProofResult result, PageSources library) {
    HopSectionBuilder narrator = new HopSectionBuilder(result, library);
    Outline outline = result.outline();
    List<HopSection> chain =
        outline == null
            ? List.of()
            : narrator.chain(
                outline.steps(),
                new Stop("G", "0", SharedPhrases.game(outline.claim().left())),
                null);
    return List.of(chain, narrator.untold.values().stream().map(narrator::stray).toList());
  }

  /** Returns where a lemma is told: on its own page, or else on this one. */
  static String address(String lemma, PageSources library) {
    return library.page(lemma).orElse("#lemmas");
  }

  private List<HopSection> chain(List<OutlineStep> steps, Stop first, @Nullable Stop last) {
    List<HopSection> episodes = new ArrayList<>();
    Stop from = first;
    for (OutlineStep step : steps) {
      Stop to =
          last != null && episodes.size() + 1 == steps.size()
              ? new Stop(last.letter(), last.index(), SharedPhrases.game(step.right()))
              : new Stop("G", step.number(), SharedPhrases.game(step.right()));
      episodes.add(
          step.hybrid() == null ? hop(step, from, to) : hybrid(step, step.hybrid(), from, to));
      from = to;
    }
    return episodes;
  }

  private HopSection hybrid(OutlineStep step, OutlineStep.Hybrid hybrid, Stop from, Stop to) {
    String letter = "H" + "′".repeat((int) step.number().chars().filter(one -> one == '.').count());
    String index = hybrid.index();
    Stop begin =
        new Stop(
            letter,
            index == null ? "0" : index,
            hybrid.steps().isEmpty()
                ? from.game()
                : SharedPhrases.game(hybrid.steps().get(0).left()));
    Stop end = new Stop(letter, index == null ? "1" : index + " + 1", Text.EMPTY);
    List<HopSection> steps = chain(hybrid.steps(), begin, end);
    Text length = Notation.formula(hybrid.length());
    Text range =
        index == null
            ? Text.of("the first of ", length, " steps")
            : Text.math("0 ≤ ", Text.variable(index), " < ", length);
    Text account =
        Text.of(
            "A hybrid argument of ",
            length,
            " steps leads from ",
            Text.math(from.label(), " = ", new Stop(letter, "0", Text.EMPTY).label()),
            " to ",
            Text.math(to.label(), " = ", new Stop(letter, hybrid.length(), Text.EMPTY).label()),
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
    Verdict verdict =
        result.hops().stream()
            .filter(hop -> hop.number().startsWith(step.number() + "."))
            .map(hop -> hop.verdict() == Verdict.ASSUMED ? Verdict.PROVED : hop.verdict())
            .max(Comparator.naturalOrder())
            .orElse(result.verdict());
    return new HopSection(
        step.number(),
        "hybrid",
        verdict.toString(),
        from,
        to,
        range,
        null,
        account,
        List.of(),
        List.of(),
        List.of(),
        null,
        null,
        steps);
  }

  private HopSection hop(OutlineStep step, Stop from, Stop to) {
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
            : library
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
        lemma == null ? null : address(lemma.type(), library),
        Text.of(
            HopJustifications.of(step, kind, verdict, requireNonNull(result.outline())),
            HopJustifications.doubt(hop)),
        CodeComparison.of(step.left(), step.right(), library, false),
        CodeComparison.of(step.left(), step.right(), library, true),
        CodeComparison.of(
            Objects.requireNonNullElse(step.witness(), List.of()), step.safe(), library, false),
        EquivalenceWitness.of(step, from, to, code),
        FailureSection.of(hop),
        List.of());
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
        new Stop("L", hop.number(), Notation.value(hop.from())),
        new Stop("R", hop.number(), Notation.value(hop.to())),
        Text.EMPTY,
        null,
        Text.of("Only some instances have this hop.", HopJustifications.doubt(hop)),
        List.of(),
        List.of(),
        List.of(),
        null,
        FailureSection.of(hop),
        List.of());
  }
}
