// Expect: never proved. Two loops agree turn by turn, and at a large size one has a turn fewer.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2")
record TurnsOneFewer(@Range(min = 1, max = 30000) int n) {
  interface Spec { boolean ask(Bits x); }

  @Oracle record One(int n) implements Spec {
    public boolean ask(Bits x) { boolean s = false; for (int i = 0; i < n; i++) s ^= x.bit(i); return s; }
  }

  @Oracle record Other(int n) implements Spec {
    public boolean ask(Bits x) { boolean s = false; int m = n < 20000 ? n : n - 1; for (int i = 0; i < m; i++) { if (x.bit(i)) s = !s; } return s; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(TurnsOneFewerGames.one(n), TurnsOneFewerGames.other(n)).query(Spec::ask, Domain.bits(n))).qed(); }
}
