// Expect: proved. A reduction that asks n inner queries in a loop asks q * n in all.
package queriesinturns;

import static queriesinturns.QueriesInTurnsGames.*;
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2, q = 1..2")
record QueriesInTurns(@Range(min = 1, max = 1000) int n, @Range(min = 1, max = 1000) int q) {
  interface Source { boolean next(); }
  @Oracle record Coin(boolean fair) implements Source { public boolean next() { return fair && Sample.bit(); } }
  @Reduction record Parity(int n, Source inner) implements Source {
    public boolean next() {
      boolean sum = false;
      for (int i = 0; i < n; i++) sum ^= inner.next();
      return sum;
    }
  }
  Proof<Source> proof() {
    return Proof.of(Claim.of(parity(n, coin(false)), parity(n, coin(true))).upTo(q)).assuming(Claim.of(coin(false), coin(true)).upTo(q * n)).qed();
  }
}
