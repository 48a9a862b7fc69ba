package dev.hopcheck.processor.verdict;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.check.CheckReport;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.internal.proof.ConcreteDescriptions;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.proof.Review;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.value.Parameters;
import dev.hopcheck.processor.report.result.ClaimRule;
import dev.hopcheck.processor.report.result.Outline;
import dev.hopcheck.processor.report.result.Outline.Named;
import dev.hopcheck.processor.report.result.Outline.Statement;
import dev.hopcheck.processor.report.result.OutlineStep;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Derivation;
import dev.hopcheck.proof.Game;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Outlines a proof: in terms of its parameters if the prover could read it, else at an instance.
 */
public final class Outlines {
  private final Plan plan;

  private Outlines(Plan plan) {
    this.plan = plan;
  }

  /** Returns nothing if the proof cannot even be built. */
  public static Optional<Outline> of(Plan plan, CheckReport report, Optional<Outline> symbolic) {
    Set<String> numbers = new HashSet<>();
    report.hops().forEach(hop -> numbers.add(hop.hop().number()));
    // At small sizes, a chain may have more hops or fewer. Once all is proved, that is no matter.
    if (symbolic.isPresent()
        && (report.verdict() == Verdict.PROVED || numbers(symbolic.get()).equals(numbers))) {
      return symbolic;
    }
    Optional<Outline> fullest = Optional.empty();
    try {
      for (Instance instance : plan.instances()) {
        Outline outline = new Outlines(plan).at(instance);
        if (fullest.isEmpty() || numbers(outline).size() > numbers(fullest.get()).size()) {
          fullest = Optional.of(outline);
        }
        if (numbers(outline).containsAll(numbers)) {
          break;
        }
      }
    } catch (Refusal reportedAlready) {
      // The check has met the same refusal.
    }
    return fullest;
  }

  private static Set<String> numbers(Outline outline) {
    return OutlineStep.flatten(outline.steps()).stream()
        .filter(step -> step.hybrid() == null)
        .map(OutlineStep::number)
        .collect(Collectors.toSet());
  }

  private Outline at(Instance instance) {
    Proof<?> proof = plan.proofAt(instance);
    List<OutlineStep> steps = new ArrayList<>();
    collect(proof.derivation(), "", steps);
    return new Outline(
        instance.name().isEmpty() ? null : instance.name(),
        plan.typedParameters().stream().map(Outline.Variable::of).toList(),
        null,
        statement(proof.claim()),
        proof.assumptions().stream().map(this::statement).distinct().toList(),
        lemmas(steps),
        steps.isEmpty() ? List.of(hop("1", proof.derivation())) : steps,
        proof.claimed().map(Object::toString).orElse(null));
  }

  private static List<Outline.Lemma> lemmas(List<OutlineStep> steps) {
    return OutlineStep.flatten(steps).stream()
        .flatMap(step -> Stream.ofNullable(step.uses()))
        .flatMap(
            use -> Stream.ofNullable(use.lemma()).map(one -> new Outline.Lemma(one, use.claim())))
        .distinct()
        .toList();
  }

  private void collect(Derivation node, String prefix, List<OutlineStep> steps) {
    if (node instanceof Derivation.Transitive both) {
      collect(both.first(), prefix, steps);
      collect(both.second(), prefix, steps);
    } else if (node instanceof Derivation.Labelled labelled) {
      steps.add(hop(labelled.hop().number(), labelled.premise()));
    } else if (node instanceof Derivation.Guessed guessed
        && ConcreteDescriptions.INSTANCE.endsInPerfectGuess(node.left())) {
      String number = prefix + (steps.size() + 1);
      List<OutlineStep> inside = new ArrayList<>();
      collect(guessed.premise(), number + ".", inside);
      String choices = Integer.toString(ConcreteDescriptions.INSTANCE.choices(node.left()));
      if (!inside.isEmpty()) {
        steps.add(
            OutlineStep.ofGuess(number, game(node.left()), game(node.right()), choices, inside));
      }
    } else if (node instanceof Derivation.LongSequence sequence && !steps.isEmpty()) {
      String number = prefix + (steps.size() + 1);
      List<OutlineStep> first = new ArrayList<>();
      sequence.steps().stream().limit(1).forEach(step -> collect(step, number + ".", first));
      OutlineStep.Hybrid hybrid =
          new OutlineStep.Hybrid(null, Integer.toString(sequence.steps().size()), first, null);
      steps.add(
          new OutlineStep(
              number, game(node.left()), game(node.right()), null, hybrid, null, null, null, null));
    }
  }

  private OutlineStep hop(String number, Derivation node) {
    String abstraction =
        node instanceof Derivation.Equivalent same
            ? same.abstraction()
                .map(map -> ProofInternals.OF.mapping(map).isBackward() ? "backward" : "forward")
                .orElse(null)
            : null;
    Derivation use = node instanceof Derivation.UntilBad untilBad ? untilBad.premise() : node;
    Fraction error = Review.errorOf(node);
    return new OutlineStep(
        number,
        game(node.left()),
        game(node.right()),
        appeal(use, 0, false),
        null,
        abstraction,
        null,
        error.signum() == 0 ? null : error.toString(),
        node instanceof Derivation.UntilBad ? game(use.left()) : null);
  }

  private OutlineStep.@Nullable Appeal appeal(Derivation node, int reductions, boolean reversed) {
    if (node instanceof Derivation.Symmetric symmetric) {
      return appeal(symmetric.premise(), reductions, !reversed);
    } else if (node instanceof Derivation.Reduced reduced) {
      int more =
          ProofInternals.OF.layers(node.left()).size()
              - ProofInternals.OF.layers(reduced.inner().left()).size();
      return appeal(reduced.premise(), reductions + more, reversed);
    } else if (node instanceof Derivation.Assumed assumed) {
      return new OutlineStep.Appeal(statement(assumed.claim()), reductions, reversed, null);
    } else if (node instanceof Derivation.Lemma lemma) {
      return new OutlineStep.Appeal(statement(lemma.claim()), reductions, reversed, theorem(lemma));
    }
    return null;
  }

  /** A derivation knows a lemma only by its name, and by where the lemma's hops were written. */
  private static Named theorem(Derivation.Lemma lemma) {
    String[] parts = lemma.name().split("\\(", 2);
    Derivation first = lemma.premise();
    while (first instanceof Derivation.Transitive both) {
      first = both.first();
    }
    String author = first instanceof Derivation.Labelled hop ? hop.hop().className() : "";
    String owner = author.endsWith(parts[0]) ? author : author.replaceFirst("Harness$", "");
    String around =
        owner.endsWith(parts[0]) ? owner.substring(0, owner.length() - parts[0].length()) : null;
    return new Named(
        around == null
            ? ""
            : (owner.equals(author) ? around : around.replaceAll("_(?!.*\\.)", "\\$")) + parts[0],
        parts[0],
        parts.length == 1 ? List.of() : List.of(parts[1].replaceFirst("\\)$", "")));
  }

  private Statement statement(Claim<?> claim) {
    return Statement.of(
        claim.toString(),
        game(claim.left()),
        game(claim.right()),
        ProofInternals.OF.bounds(claim).map(Object::toString),
        ClaimRule.listOf(ProofInternals.OF.queries(claim).describe(plan.limits())));
  }

  private static List<Named> game(Game<?, ?> game) {
    return ProofInternals.OF.layers(game).stream()
        .map(
            layer ->
                new Named(
                    layer.type().getName(),
                    Layer.nameOf(layer.type()),
                    layer.arguments().stream().map(Parameters::show).toList()))
        .toList();
  }
}
