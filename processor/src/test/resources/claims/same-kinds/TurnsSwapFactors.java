// Expect: never proved. In one late turn, two loops add the same parts with their factors swapped.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
record TurnsSwapFactors(@Range(min = 1, max = 30000) int n) {
  interface Spec { int ask(); }

  abstract static class Base implements Spec {
    final int n;
    Base(int n) { this.n = n; }
  }

  @Oracle static final class One extends Base {
    One(int n) { super(n); }
    public int ask() { int a = Sample.below(5), b = Sample.below(5), first = a; Bits all = Bits.zeros(0); for (int i = 0; i < n; i++) { all = all.concat(Sample.bits(1)); if (i == 20000) { a = Math.floorMod(a + 2 * b, 5); b = Math.floorMod(b * b, 5); } } return 25 * first + 5 * b + a; }
  }

  @Oracle static final class Other extends Base {
    Other(int n) { super(n); }
    public int ask() { int a = Sample.below(5), b = Sample.below(5), first = a; Bits all = Bits.zeros(0); for (int i = 0; i < n; i++) { all = all.concat(Sample.bits(1)); if (i == 20000) { a = Math.floorMod(2 * a + b, 5); b = Math.floorMod(b * b, 5); } } return 25 * first + 5 * b + a; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(TurnsSwapFactorsGames.one(n), TurnsSwapFactorsGames.other(n))).qed(); }
}
