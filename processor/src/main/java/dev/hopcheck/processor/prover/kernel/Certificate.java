package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.internal.calculus.Inference;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All that the search has found for a theorem. Anybody can make one, and it means nothing until the
 * {@link Kernel} has checked it.
 *
 * @param derivations for each hop that the author wrote, its derivation with the facts that it uses
 * @param evidence for each obligation that those leave, what shows it
 */
public record Certificate(
    Map<Script.Hop, Inference<GameForm, ClaimForm, Detail>> derivations,
    Map<ProofObligation, Evidence> evidence) {
  public Certificate {
    derivations = Collections.unmodifiableMap(new LinkedHashMap<>(derivations));
    evidence = Collections.unmodifiableMap(new LinkedHashMap<>(evidence));
  }

  /** What a rule of a symbolic derivation holds beside its games. */
  public sealed interface Detail {}

  /** For an equivalence, or for a hop with an error term: what the author says of it. */
  public record Advised(Script.Advice advice) implements Detail {}

  /** For a mark: the premise derives this hop. */
  record OfHop(Script.Hop hop) implements Detail {}

  /** For a schematic sequence: a derivation for each branch of the hybrid's step. */
  record OfHybrid(Script.Hybrid hybrid, List<List<Inference<GameForm, ClaimForm, Detail>>> steps)
      implements Detail {}

  /** Returns the derivations of a chain's hops, in the author's order. */
  public static List<Inference<GameForm, ClaimForm, Detail>> steps(
      Script script, Map<Script.Hop, Inference<GameForm, ClaimForm, Detail>> derivations) {
    List<Inference<GameForm, ClaimForm, Detail>> steps = new ArrayList<>();
    for (Script.Line line : script.lines()) {
      if (line instanceof Script.Hop hop) {
        List<Inference<GameForm, ClaimForm, Detail>> own =
            Stream.ofNullable(derivations.get(hop)).toList();
        steps.add(
            new Inference.Marked<>(
                new OfHop(hop), new Inference.Sequence<>(hop.left(), hop.right(), own)));
      } else if (line instanceof Script.Guessed guessed) {
        List<Inference<GameForm, ClaimForm, Detail>> inside = steps(guessed.steps(), derivations);
        Inference<GameForm, ClaimForm, Detail> premise =
            new Inference.Sequence<>(
                inside.get(0).left(), inside.get(inside.size() - 1).right(), inside);
        steps.add(
            new Inference.Guessed<>(guessed.whole().left(), guessed.whole().right(), premise));
      } else if (line instanceof Script.Hybrid hybrid) {
        OfHybrid detail =
            new OfHybrid(
                hybrid,
                hybrid.steps().stream().map(step -> steps(step.script(), derivations)).toList());
        steps.add(new Inference.Schematic<>(hybrid.whole().left(), hybrid.whole().right(), detail));
      }
    }
    return steps;
  }
}
