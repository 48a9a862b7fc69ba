// Expect: never proved. The turns of each query are bounded, and their total over all queries wraps.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2, q = 1..2")
record PausedTotalWraps(int n, int q) {
  interface Spec { boolean fill(); }

  @Oracle static final class Counting implements Spec {
    final int n; final Set<Integer> seen = new HashSet<>(); int total;
    Counting(int n) { this.n = n; }
    public boolean fill() {
      for (int i = 0; i < n; i++) { seen.add(i); total++; }
      return total >= 0;
    }
  }

  @Oracle static final class Plain implements Spec {
    final int n; final Set<Integer> seen = new HashSet<>();
    Plain(int n) { this.n = n; }
    public boolean fill() {
      for (int i = 0; i < n; i++) seen.add(i);
      return true;
    }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(PausedTotalWrapsGames.counting(n), PausedTotalWrapsGames.plain(n)).upTo(q)).qed(); }
}
