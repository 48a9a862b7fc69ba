package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Residue;

/** Given g^a, nobody finds a. So testing a guess is as good as refusing it. */
public interface DiscreteLog {
  /** Returns g^a, the same every time. */
  Element challenge();

  /** Returns whether the guess is accepted as a. */
  boolean solves(Residue guess);

  /** Claims that discrete logarithms are hard in the group. */
  static Claim<DiscreteLog> of(Group group) {
    return Claim.of(
            DiscreteLogGames.logarithm(group, true), DiscreteLogGames.logarithm(group, false))
        .query(DiscreteLog::solves, group.exponents());
  }

  /** Accepts the solution, or nothing at all. */
  @Oracle
  final class Logarithm implements DiscreteLog {
    private final boolean solvable;
    private final Residue secret;
    private final Element challenge;

    Logarithm(Group group, boolean solvable) {
      this.solvable = solvable;
      this.secret = group.exponents().sample();
      this.challenge = group.generator().pow(secret);
    }

    @Override
    public Element challenge() {
      return challenge;
    }

    @Override
    public boolean solves(Residue guess) {
      return solvable && guess.equals(secret);
    }
  }
}
