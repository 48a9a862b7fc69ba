// Expect: proved. An assert gives the invariant of a loop.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2")
record AssertedInvariant(@Range(min = 1, max = 30000) int n) {
  interface Spec { boolean ask(Bits x); }

  @Oracle record One(int n) implements Spec {
    public boolean ask(Bits x) { int w = 0, z = 0; for (int i = 0; i < n; i++) { assert w >= 0 && z >= 0 && w + 2 * z == 2 * i; if (x.bit(i)) w += 2; else z++; } return w + 2 * z == 2 * n; }
  }

  @Oracle record Other(int n) implements Spec {
    public boolean ask(Bits x) { return true; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(AssertedInvariantGames.one(n), AssertedInvariantGames.other(n)).query(Spec::ask, Domain.bits(n))).qed(); }
}
