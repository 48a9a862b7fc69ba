package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Pair;

/** Gap Diffie-Hellman: {@link Cdh} stays hard beside an oracle that decides DDH. */
public interface GapDh extends Cdh {
  /** Returns whether the three are g^x, g^y and g^xy, for any x and y. */
  boolean isTriple(Element x, Element y, Element z);

  /** Claims that gap Diffie-Hellman is hard in the group. */
  static Claim<GapDh> of(Group group) {
    return Claim.of(GapDhGames.gap(group, true), GapDhGames.gap(group, false))
        .query(GapDh::solves, group.elements())
        .query(GapDh::isTriple, group.elements(), group.elements(), group.elements());
  }

  /** Accepts the solution, or nothing at all. It decides every triple truly. */
  @Oracle
  final class Gap implements GapDh {
    private final Cdh puzzle;

    Gap(Group group, boolean solvable) {
      this.puzzle = new Cdh.Puzzle(group, solvable);
    }

    @Override
    public Pair<Element, Element> challenge() {
      return puzzle.challenge();
    }

    @Override
    public boolean solves(Element guess) {
      return puzzle.solves(guess);
    }

    @Override
    public boolean isTriple(Element x, Element y, Element z) {
      return x.diffieHellman(y).equals(z);
    }
  }
}
