// Expect: never proved. The invariant that an assert gives is false in a late turn.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2")
record AssertFailsLate(@Range(min = 1, max = 30000) int n) {
  interface Spec { boolean ask(Bits x); }

  @Oracle record One(int n) implements Spec {
    public boolean ask(Bits x) { int w = 0; for (int i = 0; i < n; i++) { assert w >= 0 && w < 20000; if (x.bit(i)) w++; } return w < 20000; }
  }

  @Oracle record Other(int n) implements Spec {
    public boolean ask(Bits x) { return true; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(AssertFailsLateGames.one(n), AssertFailsLateGames.other(n)).query(Spec::ask, Domain.bits(n))).qed(); }
}
