// Expect: proved. Two loops keep two strings in other variables, and one takes its last turn outside.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2")
record TurnsWithOtherLocals(@Range(min = 1, max = 30000) int n) {
  interface Spec { Bits ask(Bits x); }

  @Oracle record One(int n) implements Spec {
    public Bits ask(Bits x) { Bits a = x, b = Bits.zeros(2); for (int i = 0; i < n; i++) { Bits c = a.xor(b); a = b; b = c; } return b; }
  }

  @Oracle record Other(int n) implements Spec {
    public Bits ask(Bits x) { Bits q = Bits.zeros(2), p = x; for (int i = 1; i < n; i++) { q = q.xor(p); p = q.xor(p); } return p.xor(q); }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(TurnsWithOtherLocalsGames.one(n), TurnsWithOtherLocalsGames.other(n)).query(Spec::ask, Domain.bits(2))).qed(); }
}
