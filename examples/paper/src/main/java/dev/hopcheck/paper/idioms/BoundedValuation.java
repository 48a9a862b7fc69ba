package dev.hopcheck.paper.idioms;

import static dev.hopcheck.paper.idioms.BoundedValuationGames.alwaysRight;
import static dev.hopcheck.paper.idioms.BoundedValuationGames.switchesAt;
import static dev.hopcheck.proof.Abstraction.forwardBounded;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.paper.idioms.BoundedValuationGames.AlwaysRightState;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;

/**
 * A game that changes its ways after q queries is no different to an adversary with only q. The map
 * forgets the counter, and the valuation says how many queries are left.
 */
@GameHop(sizes = "q = 1..3")
public record BoundedValuation(int q) {
  interface Choice {
    boolean pick(boolean left, boolean right);
  }

  @Oracle
  static final class SwitchesAt implements Choice {
    private final int q;
    private int asked;

    SwitchesAt(int q) {
      this.q = q;
    }

    @Override
    public boolean pick(boolean left, boolean right) {
      return asked++ < q ? right : left;
    }
  }

  @Oracle
  record AlwaysRight() implements Choice {
    @Override
    public boolean pick(boolean left, boolean right) {
      return right;
    }
  }

  Proof<Choice> proof() {
    return Proof.of(Claim.of(switchesAt(q), alwaysRight()).upTo(q))
        .from(switchesAt(q))
        .hop(alwaysRight(), forwardBounded(s -> new AlwaysRightState(), s -> q - s.asked()))
        .qed();
  }
}
