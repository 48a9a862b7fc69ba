package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.internal.calculus.Inference;
import dev.hopcheck.processor.prover.kernel.Certificate;
import dev.hopcheck.processor.prover.kernel.Goal;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds each way from a theorem to an assumption, through its lemmas, hybrids and guesses. */
final class Routes {
  /**
   * A step from a goal to an inner claim.
   *
   * @param sides the reduction's confinement over each of that claim's games; none with no
   *     reduction
   */
  record Stage(
      ClaimForm goal, ClaimForm inner, List<Term> hypotheses, List<ProofObligation> sides) {}

  /** The reductions, outermost first, that make an adversary of the goal one of the assumption. */
  record Route(ClaimForm goal, List<Stage> stages, ClaimForm assumption, boolean reversed) {}

  /** A place in a derivation, as the kernel's walk has it. */
  private record Position(
      ClaimForm top, ClaimForm goal, List<Term> hypotheses, List<Stage> stages, boolean reversed) {}

  private final Certificate certificate;
  private final List<Script.Hybrid> hybrids = new ArrayList<>();
  private final List<Route> routes = new ArrayList<>();
  private final List<Stage> allStages = new ArrayList<>();

  private Routes(Certificate certificate) {
    this.certificate = certificate;
  }

  static List<Route> of(TheoremStatement statement, Certificate certificate) {
    return walk(statement, certificate).routes;
  }

  /** Returns every step, also those that lead to no assumption. */
  static List<Stage> stages(TheoremStatement statement, Certificate certificate) {
    return walk(statement, certificate).allStages;
  }

  private static Routes walk(TheoremStatement statement, Certificate certificate) {
    Routes walk = new Routes(certificate);
    for (TheoremStatement.Case one : statement.cases()) {
      Script script = one.chain().script();
      walk.noteHybrids(script);
      walk.follow(
          script,
          new Position(script.claim(), script.claim(), one.chain().hypotheses(), List.of(), false));
    }
    return walk;
  }

  private void noteHybrids(Script script) {
    for (Script.Line line : script.lines()) {
      if (line instanceof Script.Using using) {
        noteHybrids(using.lemma());
      } else if (line instanceof Script.Guessed guessed) {
        noteHybrids(guessed.steps());
      } else if (line instanceof Script.Hybrid hybrid) {
        hybrids.add(hybrid);
        hybrid.steps().forEach(step -> noteHybrids(step.script()));
      }
    }
  }

  private void follow(Script script, Position at) {
    Certificate.steps(script, certificate.derivations()).forEach(step -> visit(step, at));
  }

  private void visit(Inference<GameForm, ClaimForm, Certificate.Detail> node, Position at) {
    if (node instanceof Inference.Assumed<GameForm, ClaimForm, Certificate.Detail> rule) {
      allStages.add(new Stage(at.goal, rule.claim(), at.hypotheses, List.of()));
      routes.add(new Route(at.top, at.stages, rule.claim(), at.reversed));
    } else if (node instanceof Inference.Reduced<GameForm, ClaimForm, Certificate.Detail> rule) {
      visit(rule.premise(), under(rule, at));
    } else if (node instanceof Inference.Symmetric<GameForm, ClaimForm, Certificate.Detail> rule) {
      visit(rule.premise(), new Position(at.top, at.goal, at.hypotheses, at.stages, !at.reversed));
    } else if (node instanceof Inference.Sequence<GameForm, ClaimForm, Certificate.Detail> rule) {
      rule.steps().forEach(step -> visit(step, at));
    } else if (node instanceof Inference.UntilBad<GameForm, ClaimForm, Certificate.Detail> rule) {
      visit(rule.premise(), at);
    } else if (node instanceof Inference.Guessed<GameForm, ClaimForm, Certificate.Detail> rule) {
      visit(rule.premise(), at);
    } else if (node instanceof Inference.Marked<GameForm, ClaimForm, Certificate.Detail> rule) {
      visit(rule.premise(), at);
    } else if (node instanceof Inference.Schematic) {
      for (Script.Branch step : hybridOf(node).steps()) {
        List<Term> inside =
            Stream.concat(at.hypotheses.stream(), step.hypotheses().stream()).distinct().toList();
        follow(step.script(), new Position(at.top, at.goal, inside, at.stages, at.reversed));
      }
    }
  }

  private Position under(Inference.Reduced<GameForm, ClaimForm, ?> rule, Position at) {
    List<ProofObligation> sides =
        Stream.of(rule.left(), rule.right())
            .filter(game -> rule.depth() > 0)
            .map(game -> new Goal.Confined(List.of(game), at.goal, rule.depth(), rule.inner()))
            .map(goal -> new ProofObligation(goal, at.hypotheses))
            .toList();
    Stage stage = new Stage(at.goal, rule.inner(), at.hypotheses, sides);
    allStages.add(stage);
    List<Stage> stages = new ArrayList<>(at.stages);
    if (!sides.isEmpty()) {
      stages.add(stage);
    }
    return new Position(at.top, rule.inner(), at.hypotheses, stages, at.reversed);
  }

  @SuppressWarnings("ReferenceEquality") // The rule has the very games of its hybrid.
  private Script.Hybrid hybridOf(Inference<GameForm, ClaimForm, ?> rule) {
    return hybrids.stream()
        .filter(one -> one.whole().left() == rule.left() && one.whole().right() == rule.right())
        .findFirst()
        .orElseThrow();
  }
}
