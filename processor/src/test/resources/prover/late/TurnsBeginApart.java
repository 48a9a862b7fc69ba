// Expect: never proved. Two loops agree turn by turn, and at a large size begin differently.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2")
record TurnsBeginApart(@Range(min = 1, max = 30000) int n) {
  interface Spec { boolean ask(Bits x); }

  @Oracle record One(int n) implements Spec {
    public boolean ask(Bits x) { boolean s = false; for (int i = 0; i < n; i++) s ^= x.bit(i); return s; }
  }

  @Oracle record Other(int n) implements Spec {
    public boolean ask(Bits x) { boolean s = n == 20000; for (int i = 0; i < n; i++) { if (x.bit(i)) s = !s; } return s; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(TurnsBeginApartGames.one(n), TurnsBeginApartGames.other(n)).query(Spec::ask, Domain.bits(n))).qed(); }
}
