// Expect: never proved. In one late turn, two loops xor in the same halves, joined the other way round.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
record TurnsSwapHalves(@Range(min = 1, max = 30000) int n) {
  interface Spec { Bits ask(); }

  abstract static class Base implements Spec {
    final int n;
    Base(int n) { this.n = n; }
  }

  @Oracle static final class One extends Base {
    One(int n) { super(n); }
    public Bits ask() { Bits s = Bits.of("01"), t = Bits.of("00"); for (int i = 0; i < n; i++) { Bits unused = Sample.bits(1); if (i == 20000) { Bits x = s.slice(0, 1), y = s.slice(1, 2); s = t.xor(x.concat(y)); t = s; } } return s; }
  }

  @Oracle static final class Other extends Base {
    Other(int n) { super(n); }
    public Bits ask() { Bits s = Bits.of("01"), t = Bits.of("00"); for (int i = 0; i < n; i++) { Bits unused = Sample.bits(1); if (i == 20000) { Bits x = s.slice(0, 1), y = s.slice(1, 2); s = t.xor(y.concat(x)); t = s; } } return s; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(TurnsSwapHalvesGames.one(n), TurnsSwapHalvesGames.other(n))).qed(); }
}
