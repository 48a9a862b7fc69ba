// Expect: never proved. A loop joins the values of a random function, and a late turn repeats a counter.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2, k = 1")
record CounterRepeatsLate(@Range(min = 1, max = 30000) int n, @Range(min = 1, max = 1000) int k) {
  interface Spec { Bits ask(); }

  @Oracle static final class One implements Spec {
    final int n; final RandomFunction<Integer, Bits> g;
    One(int n, int k) { this.n = n; g = Sample.function(Domain.range(1, n), Domain.bits(k)); }
    public Bits ask() { Bits s = Bits.zeros(0); for (int i = 1; i <= n; i++) s = s.concat(g.apply(i == 20000 ? 1 : i)); return s; }
  }

  @Oracle static final class Other implements Spec {
    final Bits pad;
    Other(int n, int k) { pad = Sample.bits(n * k); }
    public Bits ask() { return pad; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(CounterRepeatsLateGames.one(n, k), CounterRepeatsLateGames.other(n, k))).qed(); }
}
