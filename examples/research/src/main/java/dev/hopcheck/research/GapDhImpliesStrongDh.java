package dev.hopcheck.research;

import static dev.hopcheck.definitions.GapDhGames.gap;
import static dev.hopcheck.research.GapDhImpliesStrongDhGames.viaGap;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.DhGroup;
import dev.hopcheck.definitions.GapDh;
import dev.hopcheck.definitions.StrongDh;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Pair;

/**
 * Where gap Diffie-Hellman is hard, so is strong Diffie-Hellman: its test is one of triples that
 * begin with g^a.
 */
@GameHop
public record GapDhImpliesStrongDh(Group group) {
  @Reduction
  record ViaGap(GapDh inner) implements StrongDh<Element> {
    public Pair<Element, Element> challenge() {
      return inner.challenge();
    }

    public boolean isPower(Element base, Element power) {
      return base.equals(challenge().second())
          ? inner.solves(power)
          : inner.isTriple(challenge().first(), base, power);
    }
  }

  Proof<StrongDh<Element>> proof() {
    return Proof.of(StrongDh.of(new DhGroup.Cyclic(group)))
        .assuming(GapDh.of(group))
        .hop(viaGap(gap(group, true)))
        .hop(viaGap(gap(group, false)))
        .qed();
  }
}
