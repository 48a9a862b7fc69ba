// Expect: proved. One loop branches where the other xors.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2")
record TurnsBranchForXor(@Range(min = 1, max = 30000) int n) {
  interface Spec { boolean ask(Bits x); }

  @Oracle record One(int n) implements Spec {
    public boolean ask(Bits x) { boolean s = false; for (int i = 0; i < n; i++) s ^= x.bit(i); return s; }
  }

  @Oracle record Other(int n) implements Spec {
    public boolean ask(Bits x) { int left = n; boolean even = true; for (int j = 0; left > 0; j++, left--) { if (x.bit(j)) even = !even; } return !even; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(TurnsBranchForXorGames.one(n), TurnsBranchForXorGames.other(n)).query(Spec::ask, Domain.bits(n))).qed(); }
}
