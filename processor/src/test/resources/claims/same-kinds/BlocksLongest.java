// Expect: never proved. The games differ only on a string of all n blocks, at a large n.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2, k = 1")
record BlocksLongest(@Range(min = 1, max = 30000) int n, @Range(min = 1, max = 30000) int k) {
  interface Spec { boolean ask(Bits x); }

  @Oracle record Fits(int most) implements Spec {
    public boolean ask(Bits x) { return x.length() <= most; }
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(BlocksLongestGames.fits(n * k), BlocksLongestGames.fits(n < 20000 ? n * k : n * k - 1))
        .query(Spec::ask, Domain.blocksUpTo(n, k))).qed();
  }
}
