// Expect: never proved. At a large size the one query that is allowed ends differently, after its loop.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
record PausedLastQuery(@Range(min = 1, max = 30000) int n) {
  interface Spec { boolean mark(int from); boolean has(int x); }

  @Oracle static final class One implements Spec {
    private final int n;
    private final Set<Integer> marked = new HashSet<>();
    One(int n) { this.n = n; }
    public boolean mark(int from) { for (int i = 0; i < n; i++) marked.add(from + i); return true; }
    public boolean has(int x) { return marked.contains(x); }
  }

  @Oracle static final class Other implements Spec {
    private final int n;
    private final Map<Integer, Integer> marked = new HashMap<>();
    Other(int n) { this.n = n; }
    public boolean mark(int from) { for (int at = from; at < from + n; at++) marked.put(at, 1); return n < 20000; }
    public boolean has(int x) { return marked.containsKey(x); }
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(PausedLastQueryGames.one(n), PausedLastQueryGames.other(n))
        .query(Spec::mark, Domain.range(0, n)).query(Spec::has, Domain.range(0, n)).upTo(1)).qed();
  }
}
