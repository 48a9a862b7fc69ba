// Expect: never proved. Turn 900 asks twice, so q * n inner queries are too few.
package queryinalateturn;

import static queryinalateturn.QueryInALateTurnGames.*;
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1..2, q = 1..2")
record QueryInALateTurn(@Range(min = 1, max = 1000) int n, @Range(min = 1, max = 1000) int q) {
  interface Source { boolean next(); }
  @Oracle record Coin(boolean fair) implements Source { public boolean next() { return fair && Sample.bit(); } }
  @Reduction record Parity(int n, Source inner) implements Source {
    public boolean next() {
      boolean sum = false;
      for (int i = 0; i < n; i++) sum ^= i == 900 ? inner.next() ^ inner.next() : inner.next();
      return sum;
    }
  }
  Proof<Source> proof() {
    return Proof.of(Claim.of(parity(n, coin(false)), parity(n, coin(true))).upTo(q)).assuming(Claim.of(coin(false), coin(true)).upTo(q * n)).qed();
  }
}
