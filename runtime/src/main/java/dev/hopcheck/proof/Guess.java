package dev.hopcheck.proof;

import dev.hopcheck.internal.game.Guessing;

/**
 * A guess at the index where the adversary will win, as the inner oracle of a reduction. Under any
 * reduction, the two {@link #perfect} games are exactly n times as far apart as the two {@link
 * #blind} ones. {@link Chain#guess} is that rule.
 */
public interface Guess {
  /**
   * Reports the win, and returns whether it counts. Only the first call can count, at an index from
   * 0 to n - 1 that has not been ruled out.
   */
  boolean winsAt(int index);

  /**
   * Promises that the win is not at this index, and returns whether the guess is now known to be
   * wrong, so that the reduction may give up. After a win that counts, or would if the guess were
   * real, the answer is always false.
   */
  boolean rulesOut(int index);

  /** Returns the guess among n that is never wrong. If it is not real, no win counts. */
  static Game<Guess, Object> perfect(int n, boolean real) {
    return new Game<>(Guessing.game(Guessing.Perfect.class, n, real));
  }

  /** Returns the guess that is drawn uniformly at the start. If it is not real, no win counts. */
  static Game<Guess, Object> blind(int n, boolean real) {
    return new Game<>(Guessing.game(Guessing.Blind.class, n, real));
  }
}
