// Expect: never proved. One of two loops that are written differently skips a late bit.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2")
record TurnsSkipALateBit(@Range(min = 1, max = 30000) int n) {
  interface Spec { boolean ask(Bits x); }

  @Oracle record One(int n) implements Spec {
    public boolean ask(Bits x) { boolean s = false; for (int i = 0; i < n; i++) s ^= x.bit(i); return s; }
  }

  @Oracle record Other(int n) implements Spec {
    public boolean ask(Bits x) { boolean s = false; for (int i = 0; i < n; i++) { if (x.bit(i) && i != 20000) s = !s; } return s; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(TurnsSkipALateBitGames.one(n), TurnsSkipALateBitGames.other(n)).query(Spec::ask, Domain.bits(n))).qed(); }
}
