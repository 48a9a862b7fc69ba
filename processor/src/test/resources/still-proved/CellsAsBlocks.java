// Expect: proved. The values of a random function at its counters, joined, are one uniform string.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2, k = 1")
record CellsAsBlocks(@Range(min = 1, max = 30000) int n, @Range(min = 1, max = 1000) int k) {
  interface Spec { Bits ask(); }

  @Oracle static final class One implements Spec {
    final int n; final RandomFunction<Integer, Bits> g;
    One(int n, int k) { this.n = n; g = Sample.function(Domain.range(1, n), Domain.bits(k)); }
    public Bits ask() { Bits s = Bits.zeros(0); for (int i = 1; i <= n; i++) s = s.concat(g.apply(i)); return s; }
  }

  @Oracle static final class Other implements Spec {
    final Bits pad;
    Other(int n, int k) { pad = Sample.bits(n * k); }
    public Bits ask() { return pad; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(CellsAsBlocksGames.one(n, k), CellsAsBlocksGames.other(n, k))).qed(); }
}
