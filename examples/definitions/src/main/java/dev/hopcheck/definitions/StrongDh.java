package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Pair;

/**
 * Strong Diffie-Hellman: given g^a and g^b, nobody finds g^ab, even with a test of whether one
 * element is another to the power a. So that test may as well refuse all that begins with g^b.
 */
public interface StrongDh<G> {
  /** Returns g^a and g^b, the same every time. */
  Pair<G, G> challenge();

  /** Returns whether the power is accepted as the base to the power a. */
  boolean isPower(G base, G power);

  /** Claims that strong Diffie-Hellman is hard in the group. */
  static <G, E> Claim<StrongDh<G>> of(DhGroup<G, E> group) {
    return Claim.of(StrongDhGames.powers(group, true), StrongDhGames.powers(group, false))
        .query(StrongDh::isPower, group.elements(), group.elements());
  }

  /** Accepts every true power, or all but g^ab beside g^b. */
  @Oracle
  final class Powers<G, E> implements StrongDh<G> {
    private final DhGroup<G, E> group;
    private final boolean solvable;
    private final E secret;
    private final Pair<G, G> challenge;

    Powers(DhGroup<G, E> group, boolean solvable) {
      this.group = group;
      this.solvable = solvable;
      this.secret = group.exponent();
      this.challenge =
          new Pair<>(
              group.power(group.generator(), secret),
              group.power(group.generator(), group.exponent()));
    }

    @Override
    public Pair<G, G> challenge() {
      return challenge;
    }

    @Override
    public boolean isPower(G base, G power) {
      return (solvable || !base.equals(challenge.second()))
          && group.power(base, secret).equals(power);
    }
  }
}
