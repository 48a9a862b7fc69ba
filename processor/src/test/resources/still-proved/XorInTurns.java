// Expect: proved. Two copies of a loop that xors fresh blocks into a string are one function.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2")
record XorInTurns(@Range(min = 1, max = 1000) int n) {
  interface Spec { Bits ask(); }

  @Oracle record One(int n) implements Spec {
    public Bits ask() { Bits s = Bits.zeros(2); for (int i = 0; i < n; i++) { Bits b = Sample.bits(1); s = s.xor(b.concat(b)); } return s; }
  }

  @Oracle record Other(int n) implements Spec {
    public Bits ask() { Bits s = Bits.zeros(2); for (int i = 0; i < n; i++) { Bits b = Sample.bits(1); s = b.concat(b).xor(s); } return s; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(XorInTurnsGames.one(n), XorInTurnsGames.other(n))).qed(); }
}
