package dev.hopcheck.internal.calculus;

import dev.hopcheck.internal.run.Tag;
import java.util.List;
import java.util.function.Consumer;

/**
 * Checks that the rules of a derivation fit together, and hands the engine what is left:
 * obligations about games, and the terms of the bound. If the engine is told of no fault and shows
 * every obligation, no adversary of the goal has more advantage than those terms add up to.
 *
 * @param goal the claim whose adversaries are meant
 * @param reversed whether the walk has come through an odd number of symmetries
 */
public record Calculus<G, C, D>(Engine<G, C, D> engine, C goal, boolean reversed) {
  /** An engine at one place in a derivation. Each obligation is about the goal's adversaries. */
  public interface Engine<G, C, D> {
    Descriptions<G, C> descriptions();

    /** Returns the engine for the premises of a rule. */
    Engine<G, C, D> within(Inference<G, C, D> rule);

    /** Returns whether the proof has declared this very claim as an assumption. */
    boolean declares(C assumption);

    /** Adds the advantage against an assumption to the bound. */
    void use(C assumption, boolean reversed);

    /** Is to show that the games answer alike. */
    void equivalent(Inference.Equivalent<G, C, D> rule, C goal);

    /** Is to show that the games are within the error term, and adds that to the bound. */
    void near(Inference.Near<G, C, D> rule, C goal);

    /**
     * Is to show that they answer alike until any flag of the first, or an outer one of the second.
     */
    void alikeUntilBad(G game, G witness, int depth, C goal);

    /** Is to show that no flag of the game's outer layers is ever set. */
    void neverBad(G game, int depth, C goal);

    /**
     * Is to show that the game's layer at this depth is asked only queries of the inner claim; and,
     * if it lies under a reduction, no more than that claim allows.
     */
    void confined(G game, int depth, C inner, C goal);

    /** Is to check the rule, by walking its step for any index. */
    void schematic(Inference.Schematic<G, C, D> rule, Calculus<G, C, D> walk);

    /**
     * Is to run the walk with an engine that counts each term once for each choice of the guess
     * that the game ends in.
     */
    void perChoice(G game, Consumer<Engine<G, C, D>> walk);

    /** Is told that a claim may allow fewer queries than the goal. */
    void refuseBound(C claim, C goal);

    /** Is told that a rule is misused. */
    void refuse(Tag tag, String message);

    String describe(G game);

    String nameOf(C claim);
  }

  /** Checks that the derivation joins the goal's two games. */
  public void derive(Inference<G, C, D> derivation) {
    join(games().left(goal), List.of(derivation), games().right(goal));
  }

  /** Checks that the steps lead from one game to the other. */
  public void join(G from, List<Inference<G, C, D>> steps, G to) {
    G reached = from;
    for (Inference<G, C, D> step : steps) {
      meet(reached, step.left());
      visit(step);
      reached = step.right();
    }
    meet(reached, to);
  }

  private Descriptions<G, C> games() {
    return engine.descriptions();
  }

  private Calculus<G, C, D> within(Inference<G, C, D> rule, C claim, boolean turned) {
    return new Calculus<>(engine.within(rule), claim, reversed != turned);
  }

  private void visit(Inference<G, C, D> node) {
    if (node instanceof Inference.Equivalent<G, C, D> rule) {
      if (answersTheQueries(rule)) {
        engine.equivalent(rule, goal);
      }
    } else if (node instanceof Inference.Near<G, C, D> rule) {
      near(rule);
    } else if (node instanceof Inference.UntilBad<G, C, D> rule) {
      untilBad(rule);
    } else if (node instanceof Inference.Guessed<G, C, D> rule) {
      guessed(rule);
    } else if (node instanceof Inference.Assumed<G, C, D> rule) {
      if (!engine.declares(rule.claim())) {
        engine.refuse(
            Tag.BAD_PROOF, engine.nameOf(rule.claim()) + " is not among the proof's assumptions");
      }
      enter(rule, rule.claim(), 0);
      engine.use(rule.claim(), reversed);
    } else if (node instanceof Inference.Reduced<G, C, D> rule) {
      enter(rule, rule.inner(), rule.depth());
      within(rule, rule.inner(), false).derive(rule.premise());
    } else if (node instanceof Inference.Symmetric<G, C, D> rule) {
      within(rule, goal, true).visit(rule.premise());
    } else if (node instanceof Inference.Sequence<G, C, D> rule) {
      join(rule.left(), rule.steps(), rule.right());
    } else if (node instanceof Inference.Schematic<G, C, D> rule) {
      engine.schematic(rule, this);
    } else {
      within(node, goal, false).visit(((Inference.Marked<G, C, D>) node).premise());
    }
  }

  private void near(Inference.Near<G, C, D> rule) {
    if (!games().isBounded(goal)) {
      engine.refuse(
          Tag.QUERY_BOUND,
          "an error term is for a number of queries, and this theorem has no query bound; state one with claim.upTo(q)");
    } else if (answersTheQueries(rule)) {
      engine.near(rule, goal);
    }
  }

  /**
   * Both games agree with the witness up to its bad event, so they differ by no more than that
   * event's probability. The reduction sees its own flags, and only those count.
   */
  private void untilBad(Inference.UntilBad<G, C, D> rule) {
    Inference<G, C, D> premise = rule.premise();
    Inference<G, C, D> plain =
        premise instanceof Inference.Symmetric<G, C, D> turned ? turned.premise() : premise;
    if (!(plain instanceof Inference.Reduced<G, C, D> reduced) || reduced.depth() == 0) {
      engine.refuse(
          Tag.BAD_PROOF,
          "a bad event is bounded by one reduction on both sides of an assumption or a lemma");
    } else if (answersTheQueries(rule) && answersTheQueries(premise)) {
      engine.alikeUntilBad(rule.left(), premise.left(), reduced.depth(), goal);
      engine.alikeUntilBad(rule.right(), premise.left(), reduced.depth(), goal);
      engine.neverBad(premise.right(), reduced.depth(), goal);
      within(rule, goal, false).visit(premise);
    }
  }

  /** Each adversary gains exactly n times as much on the perfect guesses as on the blind ones. */
  private void guessed(Inference.Guessed<G, C, D> rule) {
    G game = rule.left();
    if (!games().endsInPerfectGuess(game)) {
      engine.refuse(Tag.BAD_PROOF, "a guess begins at a reduction over Guess.perfect(n, true)");
      return;
    }
    meet(game, games().withGuess(game, false, true));
    G from = games().withGuess(game, true, true);
    G to = games().withGuess(game, true, false);
    engine.perChoice(
        game,
        inner -> new Calculus<>(inner, goal, reversed).join(from, List.of(rule.premise()), to));
    meet(games().withGuess(game, false, false), rule.right());
  }

  /** Checks that the goal's adversary, through this many reductions, is one of the claim's. */
  @SuppressWarnings("ReferenceEquality") // The very claim needs no check; an equal one gets it.
  private void enter(Inference<G, C, D> rule, C claim, int depth) {
    if (depth < 0
        || depth >= Math.min(games().layers(rule.left()), games().layers(rule.right()))
        || !games().sameLayers(rule.left(), rule.right(), depth)) {
      engine.refuse(
          Tag.BAD_PROOF, "the two sides apply different reductions to " + engine.nameOf(claim));
      return;
    }
    meet(games().under(rule.left(), depth), games().left(claim));
    meet(games().right(claim), games().under(rule.right(), depth));
    if (depth == 0 && !games().allowsAsMany(claim, goal)) {
      engine.refuseBound(claim, goal);
    } else if (depth > 0 || claim != goal) {
      engine.confined(rule.left(), depth, claim, goal);
      engine.confined(rule.right(), depth, claim, goal);
    }
  }

  private boolean answersTheQueries(Inference<G, C, D> rule) {
    Object specification = games().specification(games().left(goal));
    if (games().specification(rule.left()).equals(specification)
        && games().specification(rule.right()).equals(specification)) {
      return true;
    }
    engine.refuse(
        Tag.DIFFERENT_SPECIFICATIONS,
        "every game of this chain must implement "
            + specification.toString().replaceFirst(".*[./$ ]", ""));
    return false;
  }

  private void meet(G reached, G next) {
    if (!games().sameGame(reached, next)) {
      engine.refuse(
          Tag.WRONG_END,
          "nothing leads from " + engine.describe(reached) + " to " + engine.describe(next));
    }
  }
}
