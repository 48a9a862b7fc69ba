// Expect: proved.
package blockslice;

import static blockslice.BlockSliceGames.*;
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop
record BlockSlice(@Range(min = 1, max = 1000) int k, @Range(min = 1, max = 1000) int n) {
  interface Blocks { Bits block(Bits m, int i); }
  @Oracle record One(int k) implements Blocks {
    public Bits block(Bits m, int i) { return m.slice(i * k, (i + 1) * k); }
  }
  @Oracle record Other(int k) implements Blocks {
    public Bits block(Bits m, int i) { return m.slice(i * k, (i + 1) * k); }
  }
  Proof<Blocks> proof() { return Proof.of(Claim.of(one(k), other(k)).query(Blocks::block, Domain.bits(n * k), Domain.range(0, n - 1))).qed(); }
}
