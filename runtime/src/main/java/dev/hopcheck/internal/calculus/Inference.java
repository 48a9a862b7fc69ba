package dev.hopcheck.internal.calculus;

import java.util.List;

/**
 * A derivation that two games are indistinguishable, with one record for each rule. It means
 * nothing until {@link Calculus} has walked it, and an engine has shown what that leaves.
 *
 * @param <G> a game
 * @param <C> a claim
 * @param <D> a detail that only the engine reads
 */
public sealed interface Inference<G, C, D> {
  G left();

  G right();

  /** The games answer alike. */
  record Equivalent<G, C, D>(G left, G right, D detail) implements Inference<G, C, D> {}

  /** The games are within the error term of the detail. */
  record Near<G, C, D>(G left, G right, D detail) implements Inference<G, C, D> {}

  /** The games are identical until bad, and the premise bounds how likely that is. */
  record UntilBad<G, C, D>(G left, G right, Inference<G, C, D> premise)
      implements Inference<G, C, D> {}

  /** The games end in the two perfect guesses, and the premise joins them over the blind ones. */
  record Guessed<G, C, D>(G left, G right, Inference<G, C, D> premise)
      implements Inference<G, C, D> {}

  /** The claim about these games is an assumption. */
  record Assumed<G, C, D>(G left, G right, C claim) implements Inference<G, C, D> {}

  /**
   * The games are the same reductions over those of a claim, which the premise derives. With no
   * reductions, that claim is a lemma.
   */
  record Reduced<G, C, D>(G left, G right, int depth, C inner, Inference<G, C, D> premise)
      implements Inference<G, C, D> {}

  /** The premise, read from right to left. */
  record Symmetric<G, C, D>(Inference<G, C, D> premise) implements Inference<G, C, D> {
    @Override
    public G left() {
      return premise.right();
    }

    @Override
    public G right() {
      return premise.left();
    }
  }

  /** Each step begins where the last one ended. With no steps, the games are the same. */
  record Sequence<G, C, D>(G left, G right, List<Inference<G, C, D>> steps)
      implements Inference<G, C, D> {
    public Sequence {
      steps = List.copyOf(steps);
    }
  }

  /** A sequence whose length is a parameter. Only an engine with symbols can read one. */
  record Schematic<G, C, D>(G left, G right, D detail) implements Inference<G, C, D> {}

  /** No rule: it tells the engine where in the author's proof the premise stands. */
  record Marked<G, C, D>(D detail, Inference<G, C, D> premise) implements Inference<G, C, D> {
    @Override
    public G left() {
      return premise.left();
    }

    @Override
    public G right() {
      return premise.right();
    }
  }
}
