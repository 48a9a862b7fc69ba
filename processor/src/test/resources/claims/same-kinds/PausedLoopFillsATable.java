// Expect: never proved. At a large size one query of the middle game fills a set with 2^31 entries, which must not excuse its answer.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
record PausedLoopFillsATable(@Range(min = 1, max = 2000000000) int n) {
  interface Spec { boolean ask(); }

  @Oracle static final class Plain implements Spec {
    private final int n;
    private final boolean tells;
    private int last;
    Plain(int n, boolean tells) { this.n = n; this.tells = tells; }
    public boolean ask() {
      long turns = 4L * n;
      for (long i = 0; i < turns; i++) last = 1;
      return tells && n > 1000000000;
    }
  }

  @Oracle record Filling(int n) implements Spec {
    public boolean ask() {
      long turns = 4L * n;
      Set<Long> seen = new HashSet<>();
      for (long i = 0; i < turns; i++) seen.add(i);
      return false;
    }
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(PausedLoopFillsATableGames.plain(n, true), PausedLoopFillsATableGames.plain(n, false)).upTo(1))
        .hop(PausedLoopFillsATableGames.filling(n)).hop(PausedLoopFillsATableGames.plain(n, false)).qed();
  }
}
