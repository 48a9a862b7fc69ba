package dev.hopcheck.proof;

import dev.hopcheck.internal.proof.Derivations;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A proof object: one record for each rule. Anybody can build one, and it means nothing until the
 * kernel and an engine have accepted it.
 */
public sealed interface Derivation {
  /** Returns the first of the two games that this says are indistinguishable. */
  Game<?, ?> left();

  /** Returns the second. */
  Game<?, ?> right();

  /** Returns the tree as indented text. */
  default String print() {
    return Derivations.print(this);
  }

  /** A game is indistinguishable from itself. */
  record Reflexive(Game<?, ?> game) implements Derivation {
    @Override
    public Game<?, ?> left() {
      return game;
    }

    @Override
    public Game<?, ?> right() {
      return game;
    }
  }

  /** The games answer every list of queries alike, or every list within the bound. */
  record Equivalent(
      Game<?, ?> left, Game<?, ?> right, OptionalInt bound, Optional<Abstraction<?, ?>> abstraction)
      implements Derivation {}

  /** No adversary that keeps to the query bound tells the games apart better than the error. */
  record Near(Game<?, ?> left, Game<?, ?> right, OptionalInt bound, Bound error)
      implements Derivation {}

  /**
   * The games are identical until bad, and so is the first game of the premise: a reduction with a
   * flag of its own, which it never sets in the premise's second game. So the bad event is no
   * likelier than that reduction's advantage.
   */
  record UntilBad(Game<?, ?> left, Game<?, ?> right, Derivation premise) implements Derivation {}

  /**
   * The games are one reduction over the real and the ideal {@link Guess#perfect} guess among n.
   * The premise joins that reduction over the two {@link Guess#blind} ones, and counts n times.
   */
  record Guessed(Game<?, ?> left, Game<?, ?> right, Derivation premise) implements Derivation {}

  /** The claim is one of the proof's assumptions. */
  record Assumed(Claim<?> claim) implements Derivation {
    @Override
    public Game<?, ?> left() {
      return claim.left();
    }

    @Override
    public Game<?, ?> right() {
      return claim.right();
    }
  }

  /** The claim is a theorem of its own, with this derivation. */
  record Lemma(String name, Claim<?> claim, Derivation premise) implements Derivation {
    @Override
    public Game<?, ?> left() {
      return claim.left();
    }

    @Override
    public Game<?, ?> right() {
      return claim.right();
    }
  }

  /** The same reduction on both sides of an inner claim, which the premise derives. */
  record Reduced(Reducer reduction, Claim<?> inner, Derivation premise) implements Derivation {
    @Override
    public Game<?, ?> left() {
      return reduction.applyTo(inner.left());
    }

    @Override
    public Game<?, ?> right() {
      return reduction.applyTo(inner.right());
    }
  }

  /** The premise, read from right to left. */
  record Symmetric(Derivation premise) implements Derivation {
    @Override
    public Game<?, ?> left() {
      return premise.right();
    }

    @Override
    public Game<?, ?> right() {
      return premise.left();
    }
  }

  /** One derivation, then another from where it ends. */
  record Transitive(Derivation first, Derivation second) implements Derivation {
    @Override
    public Game<?, ?> left() {
      return first.left();
    }

    @Override
    public Game<?, ?> right() {
      return second.right();
    }
  }

  /** A hybrid argument: steps from a first game, whose number may depend on the parameters. */
  record LongSequence(Game<?, ?> left, List<Derivation> steps) implements Derivation {
    /** Copies the steps. */
    public LongSequence {
      steps = List.copyOf(steps);
    }

    @Override
    public Game<?, ?> right() {
      return steps.isEmpty() ? left : steps.get(steps.size() - 1).right();
    }
  }

  /** No rule: it marks the premise as one hop of a chain, for messages and reports. */
  record Labelled(Hop hop, Derivation premise) implements Derivation {
    @Override
    public Game<?, ?> left() {
      return premise.left();
    }

    @Override
    public Game<?, ?> right() {
      return premise.right();
    }
  }
}
