package dev.hopcheck.textbook;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Prime;
import dev.hopcheck.definitions.PartySecrecy;
import dev.hopcheck.definitions.Shamir;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Residue;

/**
 * One share of Shamir's sharing for two out of n reveals nothing, over any prime field with more
 * than n elements. A party's number i is not 0 there, so a·i is uniform, and is a one-time pad on
 * the secret.
 */
@GameHop(sizes = "p = 2..7, n = 1..4")
public record ShamirShareRevealsNothing(@Prime int p, int n) {
  /** Leaves out the fields that are too small. */
  public ShamirShareRevealsNothing {
    if (n >= p) {
      throw new IllegalArgumentException("each party needs a point other than 0");
    }
  }

  Proof<PartySecrecy<Residue, Residue>> proof() {
    return Proof.of(PartySecrecy.of(new Shamir(p, n))).qed();
  }
}
