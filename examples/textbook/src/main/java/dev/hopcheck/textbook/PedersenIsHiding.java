package dev.hopcheck.textbook;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Prime;
import dev.hopcheck.definitions.Hiding;
import dev.hopcheck.definitions.Pedersen;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Residue;

/**
 * Pedersen's commitments are perfectly hiding. In a group of prime order h is a generator, so h^r
 * is uniform, and is a one-time pad on g^m.
 */
@GameHop(sizes = "group = 2..5")
public record PedersenIsHiding(@Prime Group group) {
  Proof<Hiding<Element, Residue, Element>> proof() {
    return Proof.of(Hiding.of(new Pedersen(group))).qed();
  }
}
