package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Residue;

/** Decisional Diffie-Hellman: (g^a, g^b, g^ab) looks like three independent elements. */
public interface Ddh {
  /** Three elements of the group. */
  record Triple(Element a, Element b, Element c) {}

  /** Returns a fresh triple. */
  Triple sample();

  /** Claims that DDH is hard in the group. */
  static Claim<Ddh> of(Group group) {
    return Claim.of(DdhGames.real(group), DdhGames.random(group));
  }

  /** Samples (g^a, g^b, g^ab). */
  @Oracle
  record Real(Group group) implements Ddh {
    @Override
    public Triple sample() {
      Residue a = group.exponents().sample();
      Residue b = group.exponents().sample();
      Element g = group.generator();
      return new Triple(g.pow(a), g.pow(b), g.pow(a.times(b)));
    }
  }

  /** Samples (g^a, g^b, g^c). */
  @Oracle
  record Random(Group group) implements Ddh {
    @Override
    public Triple sample() {
      return new Triple(power(), power(), power());
    }

    private Element power() {
      return group.generator().pow(group.exponents().sample());
    }
  }
}
