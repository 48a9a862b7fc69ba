// Expect: never proved. One bit is a whole block only at the size that is run.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "k = 1")
record BlocksNotWhole(@Range(min = 1, max = 30000) int k) {
  interface Spec { boolean ask(Bits x); }

  @Oracle record Test(int k, boolean real) implements Spec {
    public boolean ask(Bits x) { return !real || Domain.blocksUpTo(2, k).contains(x); }
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(BlocksNotWholeGames.test(k, true), BlocksNotWholeGames.test(k, false)).query(Spec::ask, Domain.bits(1))).qed();
  }
}
