// Expect: proved.
package loopsamples;

import static loopsamples.LoopSamplesGames.*;
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop
record LoopSamples(@Range(min = 1, max = 1000) int n) {
  interface Source { Bits next(); }
  @Oracle record OneByOne(int n) implements Source {
    public Bits next() {
      Bits out = Bits.zeros(0);
      for (int i = 0; i < n; i++) out = out.concat(Sample.bits(1));
      return out;
    }
  }
  @Oracle record AtOnce(int n) implements Source { public Bits next() { return Sample.bits(n); } }
  Proof<Source> proof() { return Proof.of(Claim.of(oneByOne(n), atOnce(n))).qed(); }
}
