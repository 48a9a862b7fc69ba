// Expect: proved. Needs a coupling that no answer suggests: the draws only decide a branch.
package hintedwindow;

import static hintedwindow.HintedWindowGames.*;
import static dev.hopcheck.proof.Hint.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 2..3")
record HintedWindow(@Range(min = 1, max = 1000) int n) {
  interface Lottery { boolean wins(int width); }
  @Oracle record Low(int n) implements Lottery {
    public boolean wins(int width) { return Sample.below(2 * n) < width; }
  }
  @Oracle record Middle(int n) implements Lottery {
    public boolean wins(int width) { int x = Sample.below(2 * n); return n <= x && x < n + width; }
  }
  Proof<Lottery> proof() {
    return Proof.of(Claim.of(low(n), middle(n)).query(Lottery::wins, Domain.range(0, n)))
        .hop(middle(n), coupling("wins", (l, r, draws) -> {
          int x = draws.left(0);
          int y = draws.right(0);
          return y == (x < n ? x + n : x - n);
        }))
        .qed();
  }
}
