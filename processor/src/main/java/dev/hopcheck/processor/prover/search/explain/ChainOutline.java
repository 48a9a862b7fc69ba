package dev.hopcheck.processor.prover.search.explain;

import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.prover.kernel.Judgement;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.search.DerivationSearch;
import dev.hopcheck.processor.prover.search.Relation;
import dev.hopcheck.processor.prover.symbolic.bytecode.Classes;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.proof.ClaimNames;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.report.result.ClaimRule;
import dev.hopcheck.processor.report.result.Outline;
import dev.hopcheck.processor.report.result.Outline.Named;
import dev.hopcheck.processor.report.result.Outline.Statement;
import dev.hopcheck.processor.report.result.OutlineStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the chain that the prover has read, in terms of the parameters.
 *
 * @param relations what each equivalence was proved with
 * @param letters stand for the indices of the hybrids around the steps that it writes
 */
public record ChainOutline(
    Classes classes,
    SymbolicRuleText ruleText,
    List<TheoremParameter> parameters,
    DerivationSearch search,
    Judgement judgement,
    Map<ProofObligation, Relation> relations,
    Map<String, String> letters) {
  private static final List<String> INDICES = List.of("i", "j", "k", "l", "m", "n");

  /** Returns nothing if the shape of the chain depends on the parameters. */
  public Optional<Outline> of(TheoremStatement theorem) {
    List<Script> ways = theorem.cases().stream().map(one -> one.chain().script()).toList();
    try {
      return Optional.of(
          new Outline(
              null,
              parameters.stream().map(Outline.Variable::of).toList(),
              null,
              only(ways.stream().map(way -> statement(way.claim()))),
              judgement.bound().uses().stream()
                  .map(use -> statement(use.assumption()))
                  .distinct()
                  .toList(),
              only(ways.stream().map(this::lemmas)),
              only(ways.stream().map(this::steps)),
              only(theorem.cases().stream()
                      .map(one -> one.claimed().map(claimed -> claimed.bound().toString())))
                  .orElse(null)));
    } catch (Stop | StackOverflowError cannotBeWritten) {
      return Optional.empty();
    }
  }

  /** Writes what the theorem's constructor asks of the parameters, if anything. */
  public static Optional<String> precondition(TheoremStatement theorem, Classes classes) {
    Phrases phrases = new Phrases(new StateNames(classes, List.of(), List.of()));
    return Optional.of(theorem.precondition())
        .filter(formula -> !formula.equals(Logic.TRUE))
        .map(formula -> phrases.briefly(() -> phrases.term(formula)));
  }

  private static <T> T only(Stream<T> ways) {
    List<T> all = ways.toList();
    if (all.isEmpty() || (all.size() > 1 && !all.stream().allMatch(all.get(0)::equals))) {
      throw new Stop("the chain depends on a branch of the proof");
    }
    return all.get(0);
  }

  private List<OutlineStep> steps(Script script) {
    List<OutlineStep> steps = new ArrayList<>();
    for (Script.Line line : script.lines()) {
      if (line instanceof Script.Hybrid hybrid) {
        steps.add(hybrid(hybrid));
      } else if (line instanceof Script.Guessed guessed) {
        Script.Hop whole = guessed.whole();
        steps.add(
            OutlineStep.ofGuess(
                whole.number(),
                game(whole.left()),
                game(whole.right()),
                spelled(whole.left().choices().toString()),
                steps(guessed.steps())));
      } else if (line instanceof Script.Hop hop && !isIdleClosing(hop)) {
        steps.add(hop(hop));
      }
    }
    return steps;
  }

  private boolean isIdleClosing(Script.Hop hop) {
    return hop.advice() instanceof Script.Advice.None none
        && none.closing()
        && !search.derivations().containsKey(hop);
  }

  private OutlineStep hop(Script.Hop hop) {
    Optional<DerivationSearch.Appeal> appeal = search.appealOf(hop);
    Ratio error =
        judgement.hops().stream()
            .filter(one -> one.hop().equals(hop))
            .findFirst()
            .map(one -> one.bound().error())
            .orElse(Ratio.ZERO);
    return new OutlineStep(
        hop.number(),
        game(hop.left()),
        game(hop.right()),
        appeal.map(this::appeal).orElse(null),
        null,
        hop.advice() instanceof Script.Advice.Mapped map
            ? (map.backward() ? "backward" : "forward")
            : null,
        appeal.isPresent() ? null : invariant(hop.number()),
        error.isZero() ? null : spelled(error.toString()),
        hop.advice() instanceof Script.Advice.UntilBad bad ? game(bad.witness()) : null);
  }

  /** A hop that took several equivalences, on different branches, has no one relation to show. */
  private OutlineStep.@Nullable Invariant invariant(String hop) {
    List<Relation> all =
        judgement.hops().stream()
            .filter(one -> one.hop().number().equals(hop))
            .flatMap(one -> one.obligations().stream())
            .map(relations::get)
            .filter(Objects::nonNull)
            .toList();
    return all.size() == 1 && judgement.proves(hop)
        ? InvariantText.of(all.get(0), classes, this::spelled)
        : null;
  }

  private OutlineStep hybrid(Script.Hybrid hybrid) {
    String letter =
        INDICES.stream()
            .filter(one -> !letters.containsValue(one))
            .filter(one -> parameters.stream().noneMatch(parameter -> parameter.name().equals(one)))
            .findFirst()
            .orElse("index" + letters.size());
    Map<String, String> more = new HashMap<>(letters);
    more.put(hybrid.index().toString(), letter);
    ChainOutline inside =
        new ChainOutline(classes, ruleText, parameters, search, judgement, relations, more);
    return new OutlineStep(
        hybrid.whole().number(),
        game(hybrid.whole().left()),
        game(hybrid.whole().right()),
        null,
        new OutlineStep.Hybrid(
            letter,
            spelled(hybrid.length().toString()),
            only(hybrid.steps().stream().map(step -> inside.steps(step.script()))),
            null),
        null,
        null,
        null,
        null);
  }

  private OutlineStep.Appeal appeal(DerivationSearch.Appeal appeal) {
    return new OutlineStep.Appeal(
        statement(appeal.claim()),
        appeal.depth(),
        !appeal.forward(),
        appeal.lemma().map(this::theorem).orElse(null));
  }

  private List<Outline.Lemma> lemmas(Script script) {
    List<Outline.Lemma> lemmas = new ArrayList<>();
    for (Script.Line line : script.lines()) {
      if (line instanceof Script.Using using) {
        lemmas.add(new Outline.Lemma(theorem(using.theorem()), statement(using.lemma().claim())));
      }
    }
    return lemmas;
  }

  private Named theorem(Obj lemma) {
    return named(lemma.type(), lemma.simpleName(), lemma.parts());
  }

  private Statement statement(ClaimForm claim) {
    return Statement.of(
        spelled(ClaimNames.of(claim)),
        game(claim.left()),
        game(claim.right()),
        claim.bounds().map(most -> spelled(most.toString())),
        ClaimRule.listOf(
            ruleText.of(claim).stream().map(rule -> rule.map(this::spelled)).toList()));
  }

  private List<Named> game(GameForm game) {
    return game.layers().stream()
        .map(
            layer ->
                named(layer.type(), Layer.nameOf(classes.load(layer.type())), layer.arguments()))
        .toList();
  }

  private Named named(String type, String name, List<Value> arguments) {
    return new Named(
        type.replace('/', '.'),
        name,
        arguments.stream().map(one -> spelled(ClaimNames.of(one))).toList());
  }

  private String spelled(String text) {
    for (Map.Entry<String, String> index : letters.entrySet()) {
      text = text.replaceAll(Pattern.quote(index.getKey()) + "\\b", index.getValue());
    }
    return text;
  }
}
