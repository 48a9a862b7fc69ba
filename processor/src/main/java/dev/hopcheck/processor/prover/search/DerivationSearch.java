package dev.hopcheck.processor.prover.search;

import dev.hopcheck.internal.calculus.Descriptions;
import dev.hopcheck.internal.calculus.Inference;
import dev.hopcheck.processor.prover.kernel.Certificate;
import dev.hopcheck.processor.prover.kernel.Certificate.Detail;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicDescriptions;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a derivation for each hop of a theorem: a fact that matches it, or else an equivalence. */
public final class DerivationSearch {
  /** A hop's appeal to a claim, and the theorem that shows that claim if it is no assumption. */
  public record Appeal(ClaimForm claim, int depth, boolean forward, Optional<Obj> lemma) {}

  /** A claim that hops may use, and what derives it. */
  private record Fact(
      ClaimForm claim, Inference<GameForm, ClaimForm, Detail> derivation, Optional<Obj> lemma) {}

  /**
   * A place in a chain.
   *
   * @param outer the place at which this chain is used, if it is a lemma's
   */
  private record Scope(List<Fact> facts, List<Term> hypotheses, @Nullable Scope outer) {
    Scope with(Fact fact) {
      return new Scope(Stream.concat(facts.stream(), Stream.of(fact)).toList(), hypotheses, outer);
    }
  }

  private final Solver solver;
  private final Map<Script.Hop, Inference<GameForm, ClaimForm, Detail>> derivations =
      new LinkedHashMap<>();
  private final Map<Script.Hop, Appeal> appeals = new HashMap<>();

  public DerivationSearch(Solver solver, TheoremStatement statement) {
    this.solver = solver;
    for (TheoremStatement.Case one : statement.cases()) {
      follow(one.chain().script(), new Scope(List.of(), one.chain().hypotheses(), null));
    }
  }

  /** A hop whose games are the same needs none. */
  public Map<Script.Hop, Inference<GameForm, ClaimForm, Detail>> derivations() {
    return derivations;
  }

  public Optional<Appeal> appealOf(Script.Hop hop) {
    return Optional.ofNullable(appeals.get(hop));
  }

  private void follow(Script script, Scope start) {
    Scope scope = start;
    for (Script.Line line : script.lines()) {
      if (line instanceof Script.Assuming assuming) {
        scope =
            scope.with(
                new Fact(
                    assuming.assumption(),
                    discharge(assuming.assumption(), scope.outer()),
                    Optional.empty()));
      } else if (line instanceof Script.Using using) {
        ClaimForm claim = using.lemma().claim();
        follow(using.lemma(), new Scope(List.of(), scope.hypotheses(), scope));
        Inference<GameForm, ClaimForm, Detail> chain =
            new Inference.Sequence<>(
                claim.left(), claim.right(), Certificate.steps(using.lemma(), derivations));
        scope = scope.with(new Fact(claim, asLemma(claim, chain), Optional.of(using.theorem())));
      } else if (line instanceof Script.Guessed guessed) {
        follow(guessed.steps(), scope);
      } else if (line instanceof Script.Hybrid hybrid) {
        for (Script.Branch step : hybrid.steps()) {
          List<Term> inside =
              Stream.concat(scope.hypotheses().stream(), step.hypotheses().stream()).toList();
          follow(step.script(), new Scope(scope.facts(), inside, scope.outer()));
        }
      } else {
        Script.Hop hop = (Script.Hop) line;
        derive(hop, scope).ifPresent(found -> derivations.put(hop, found));
      }
    }
  }

  /** A lemma's assumption is one of the theorem's too, unless an earlier lemma proves it. */
  private Inference<GameForm, ClaimForm, Detail> discharge(ClaimForm claim, @Nullable Scope scope) {
    if (scope == null) {
      return new Inference.Assumed<>(claim.left(), claim.right(), claim);
    }
    List<Fact> lemmas = scope.facts().stream().filter(fact -> fact.lemma().isPresent()).toList();
    return match(lemmas, claim.left(), claim.right(), scope)
        .map(match -> asLemma(claim, apply(lemmas, match, claim.left(), claim.right())))
        .orElseGet(() -> discharge(claim, scope.outer()));
  }

  private static Inference<GameForm, ClaimForm, Detail> asLemma(
      ClaimForm claim, Inference<GameForm, ClaimForm, Detail> premise) {
    return new Inference.Reduced<>(claim.left(), claim.right(), 0, claim, premise);
  }

  private Optional<Inference<GameForm, ClaimForm, Detail>> derive(Script.Hop hop, Scope scope) {
    Certificate.Advised advised = new Certificate.Advised(hop.advice());
    if (hop.advice() instanceof Script.Advice.Within) {
      return Optional.of(new Inference.Near<>(hop.left(), hop.right(), advised));
    }
    if (hop.advice() instanceof Script.Advice.UntilBad bad) {
      Inference<GameForm, ClaimForm, Detail> premise =
          appeal(hop, bad.witness(), bad.safe(), scope)
              .orElseThrow(
                  () ->
                      new Stop(
                          "the bad event is not bounded by one reduction on both sides of an assumption or a lemma"));
      return Optional.of(new Inference.UntilBad<>(hop.left(), hop.right(), premise));
    }
    Inference<GameForm, ClaimForm, Detail> equivalence =
        new Inference.Equivalent<>(hop.left(), hop.right(), advised);
    if (hop.advice() instanceof Script.Advice.Mapped || !hop.advice().hints().isEmpty()) {
      return Optional.of(equivalence);
    }
    return games(scope).sameGame(hop.left(), hop.right())
        ? Optional.empty()
        : Optional.of(appeal(hop, hop.left(), hop.right(), scope).orElse(equivalence));
  }

  private Optional<Inference<GameForm, ClaimForm, Detail>> appeal(
      Script.Hop hop, GameForm left, GameForm right, Scope scope) {
    return match(scope.facts(), left, right, scope)
        .map(
            match -> {
              Fact fact = scope.facts().get(match.index());
              appeals.put(
                  hop, new Appeal(fact.claim(), match.depth(), match.forward(), fact.lemma()));
              return apply(scope.facts(), match, left, right);
            });
  }

  private Optional<Descriptions.Match> match(
      List<Fact> facts, GameForm left, GameForm right, Scope scope) {
    return games(scope).match(facts.stream().map(Fact::claim).toList(), left, right);
  }

  private static Inference<GameForm, ClaimForm, Detail> apply(
      List<Fact> facts, Descriptions.Match match, GameForm left, GameForm right) {
    Fact fact = facts.get(match.index());
    Inference<GameForm, ClaimForm, Detail> step =
        match.depth() == 0
            ? fact.derivation()
            : new Inference.Reduced<>(
                match.forward() ? left : right,
                match.forward() ? right : left,
                match.depth(),
                fact.claim(),
                fact.derivation());
    return match.forward() ? step : new Inference.Symmetric<>(step);
  }

  private SymbolicDescriptions games(Scope scope) {
    return new SymbolicDescriptions(
        formula -> formula.equals(Logic.TRUE) || solver.proves(scope.hypotheses(), formula));
  }
}
