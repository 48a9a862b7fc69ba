// On the page: n = 2
package unproved;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;

/** Is only checked, since it is compiled without the prover. */
@GameHop(sizes = "n = 1..2")
record OnlyChecked(int n) {
  @Oracle
  record Sum(int a, int b) implements Differs.Die {
    public int roll() {
      return a + b;
    }
  }

  Proof<?> proof() {
    return Proof.of(Claim.of(OnlyCheckedGames.sum(n, 1), OnlyCheckedGames.sum(1, n))).qed();
  }
}
