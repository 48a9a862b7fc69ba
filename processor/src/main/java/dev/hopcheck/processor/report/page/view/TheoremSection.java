package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.MethodPromises;
import dev.hopcheck.processor.report.result.Outline;
import dev.hopcheck.processor.report.result.Outline.Statement;
import dev.hopcheck.processor.report.result.Outline.Variable;
import dev.hopcheck.processor.report.result.OutlineStep;
import dev.hopcheck.processor.report.result.ProofResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The statement of a theorem.
 *
 * @param standing how far it is established, unless it is proved
 * @param bound the two sides of the inequality, in pieces between which a line may break
 */
public record TheoremSection(
    @Nullable String standing,
    Text premise,
    List<Text> bound,
    Text definition,
    @Nullable Text claimed,
    List<Assumption> assumptions) {

  /**
   * One term of the bound.
   *
   * @param games the two that the assumption says are indistinguishable
   * @param rules a sentence on its query rules, or nothing
   */
  public record Assumption(
      Text adversary,
      Text name,
      List<Text> games,
      Text uses,
      Text reduction,
      Text cost,
      Text rules) {}

  static TheoremSection of(ProofResult result, Outline outline) {
    List<Assumption> assumptions = new ArrayList<>();
    for (ProofResult.AssumptionUse use : result.bound()) {
      assumptions.add(assumption(use, TypesetBound.adversary(result, assumptions.size()), outline));
    }
    Statement claim = outline.claim();
    Text premise =
        Text.of(
            outline.parameters().isEmpty()
                ? Text.EMPTY
                : Text.of(
                    "Let ",
                    Text.series(
                        outline.parameters().stream().map(one -> meaning(one, result)).toList()),
                    outline.precondition() == null
                        ? Text.EMPTY
                        : Text.of(", such that ", Text.code(outline.precondition())),
                    ". "),
            "For every adversary ",
            SharedPhrases.ADVERSARY,
            limits(result, outline),
            assumptions.isEmpty()
                ? Text.of(",")
                : Text.of(
                    assumptions.size() == 1
                        ? ", there is an adversary "
                        : ", there are adversaries ",
                    Text.series(assumptions.stream().map(Assumption::adversary).toList()),
                    " such that"));
    Text definition =
        Text.of(
            "Here the advantage of ",
            SharedPhrases.ADVERSARY,
            " is by how much its probability of saying 1 differs between ",
            outline.at() == null
                ? Text.EMPTY
                : Text.of(
                    "the claim's two games. All games are written out at one instance, ",
                    SharedPhrases.instance(outline.at(), outline),
                    ", where those two are "),
            SharedPhrases.game(claim.left()),
            " and ",
            SharedPhrases.game(claim.right()),
            ". It asks only the queries that the claim allows.",
            RulePhrases.sentence(" The claim's query domains: ", claim.rules()),
            promises(outline),
            assumptions.isEmpty()
                ? Text.EMPTY
                : Text.of(
                    assumptions.size() == 1
                        ? " The other adversary runs "
                        : " Each other adversary runs ",
                    SharedPhrases.ADVERSARY,
                    " through a reduction."),
            result.bound().stream().anyMatch(use -> SharedPhrases.hasQueryBound(use.assumption()))
                ? " A subscript is the most queries that an adversary asks."
                : "",
            result.errorTerm().contains("|")
                ? Text.of(
                    " The size of a set or a type ",
                    Text.variable("S"),
                    " is ",
                    Notation.formula("|S|"),
                    ".")
                : Text.EMPTY);
    Text claimed =
        outline.claimedBound() == null
            ? null
            : Text.of(
                "The author states the bound ",
                TypesetBound.claimed(outline.claimedBound()),
                result.verdict() == Verdict.PROVED ? ", which follows." : ".");
    return new TheoremSection(
        standing(result), premise, TypesetBound.of(result), definition, claimed, assumptions);
  }

  private static Text promises(Outline outline) {
    List<Text> all = new ArrayList<>();
    for (Variable scheme : outline.parameters()) {
      for (MethodPromises one :
          Objects.requireNonNullElse(scheme.promises(), List.<MethodPromises>of())) {
        all.add(
            Text.of(
                Text.code(scheme.name() + "." + one.method()),
                " ",
                Text.series(one.promises().stream().map(Text::of).toList())));
      }
    }
    return all.isEmpty()
        ? Text.EMPTY
        : Text.of(
            " The theorem is about schemes that keep these promises: ",
            Text.join(Text.of("; "), all),
            ".");
  }

  /**
   * Says what an adversary may not do. The prover takes a table's size for an int, unless asked not
   * to.
   */
  private static Text limits(ProofResult result, Outline outline) {
    List<Text> limits = new ArrayList<>();
    SharedPhrases.bounds(outline.claim())
        .map(
            most ->
                outline.at() == null
                    ? Text.of("asks at most ", most)
                    : Text.of("keeps to the claim's query bound"))
        .ifPresent(limits::add);
    boolean restsOnProver =
        !outline.parameters().isEmpty()
            || result.hops().stream().anyMatch(hop -> hop.tooLargeToRun() != null);
    if (restsOnProver && (result.numbers() == null || !result.numbers().anyTableSize())) {
      limits.add(Text.of("fills no table with ", Text.math("2").sup(Text.math("31")), " entries"));
    }
    return limits.isEmpty() ? Text.EMPTY : Text.of(" that ", Text.series(limits));
  }

  private static @Nullable String standing(ProofResult result) {
    if (result.numbers() != null && result.verdict() == Verdict.FAILED) {
      return "proved, but it misses its target";
    }
    return switch (result.verdict()) {
      case PROVED, ASSUMED -> null;
      case CHECKED -> "checked on small instances only";
      case UNKNOWN -> "not established: the check did not finish";
      case FAILED -> "not established: the proof fails";
    };
  }

  private static Text meaning(Variable parameter, ProofResult result) {
    Text name = Text.variable(parameter.name());
    boolean capped = parameter.max() != null && parameter.max() != TheoremParameter.LARGEST;
    Text below =
        capped
                || (result.numbers() != null
                    && result.numbers().unbounded().contains(parameter.name()))
            ? Text.EMPTY
            : Text.of(" below ", Text.math("2").sup(Text.math("30")));
    Text range =
        Text.of(
            " from " + parameter.min(),
            capped ? " to " + parameter.max() : below.equals(Text.EMPTY) ? "" : " and",
            below);
    boolean usual = !capped && Objects.equals(parameter.min(), 1);
    return switch (parameter.kind()) {
      case "size" ->
          parameter.prime() != null
              ? Text.of(
                  name,
                  " be a prime",
                  !capped && Objects.equals(parameter.min(), 2) ? below : range)
              : usual
                  ? Text.of(name, " be a positive integer", below)
                  : Text.of(name, " be an integer", range);
      case "group" -> Text.of(name, " be a cyclic group", order(parameter));
      case "domain" -> Text.of(name, " be a finite set that is not empty");
      case "subset" ->
          Text.of(
              name,
              " be a subset of ",
              Text.variable(parameter.type().replaceAll(".*<|>", "")),
              " that is not empty");
      default ->
          Text.of(
              name, " be any scheme of type ", Text.name(parameter.type().replaceFirst("<.*", "")));
    };
  }

  private static Text order(Variable group) {
    return Text.of(
        group.max() == null ? " of any" : group.prime() == null ? " of an" : " of a",
        group.prime() == null ? " order" : " prime order",
        group.max() == null ? Text.EMPTY : Text.of(" below ", Text.math("2").sup(Text.math("30"))));
  }

  private static Assumption assumption(
      ProofResult.AssumptionUse use, Text adversary, Outline outline) {
    Optional<Statement> claim = statementOf(use, outline);
    List<Text> ways = new ArrayList<>();
    boolean inLemmas = false;
    for (OutlineStep step : OutlineStep.flatten(outline.steps())) {
      OutlineStep.Appeal appeal = step.uses();
      if (appeal == null) {
        continue;
      }
      inLemmas |= appeal.lemma() != null;
      if (appeal.lemma() == null
          && appeal.reversed() == use.reversed()
          && claim
              .filter(
                  one ->
                      one.name().equals(appeal.claim().name())
                          && (!outline.hasVariants(one)
                              || Objects.equals(one.rules(), appeal.claim().rules())))
              .isPresent()) {
        Text reduction =
            appeal.reductions() == 0
                ? Text.of("no reduction")
                : SharedPhrases.game(step.reductions());
        ways.add(
            Text.of(
                reduction,
                " (hop "
                    + step.number()
                    + (step.witness() == null ? ")" : ", where its answer is its flag)")));
      }
    }
    if (inLemmas) {
      ways.add(
          Text.of(ways.isEmpty() ? "the reductions in the lemmas" : "any that the lemmas add"));
    }
    Text often =
        use.uses().equals("1") ? Text.of("once") : Text.of(Notation.formula(use.uses()), " times");
    return new Assumption(
        adversary,
        SharedPhrases.claim(use.assumption()),
        claim
            .map(one -> List.of(SharedPhrases.game(one.left()), SharedPhrases.game(one.right())))
            .orElse(List.of()),
        Text.of(often, use.reversed() ? ", from right to left" : ""),
        Text.of(
            adversary,
            " runs ",
            SharedPhrases.ADVERSARY,
            " through ",
            ways.isEmpty() ? Text.of("the reductions of its hops") : Text.series(ways),
            use.uses().equals("1") ? "." : ", at one of the uses, chosen uniformly."),
        CostPhrases.of(adversary, use.cost()),
        RulePhrases.sentence(
            use.rulesAt() == null
                ? " Its query domains: "
                : Text.of(
                    " Its query domains at ", SharedPhrases.instance(use.rulesAt(), outline), ": "),
            use.rules()));
  }

  /** Rules that are written out at different instances cannot be compared. */
  private static boolean hasRulesOf(
      Statement claim, ProofResult.AssumptionUse use, Outline outline) {
    return Objects.equals(claim.rules(), use.rules())
        && (use.rules() == null || Objects.equals(use.rulesAt(), outline.at()));
  }

  /** The bound may name an assumption by parameters where the outline has an instance's values. */
  private static Optional<Statement> statementOf(ProofResult.AssumptionUse use, Outline outline) {
    String name = use.assumption();
    UnaryOperator<String> bare = text -> text.replaceFirst("\\(.*", "");
    List<Statement> alike =
        outline.assumptions().stream()
            .filter(one -> bare.apply(one.name()).equals(bare.apply(name)))
            .toList();
    return alike.size() == 1
        ? Optional.of(alike.get(0))
        : alike.stream()
            .filter(one -> one.name().equals(name))
            .filter(one -> !outline.hasVariants(one) || hasRulesOf(one, use, outline))
            .findFirst();
  }
}
