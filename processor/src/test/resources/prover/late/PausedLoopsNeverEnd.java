// Expect: never proved. Both loops stay in step, and at a large size neither ends.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
record PausedLoopsNeverEnd(@Range(min = 1, max = 30000) int n) {
  interface Spec { void mark(int from); boolean has(int x); }

  @Oracle static final class One implements Spec {
    private final int n;
    private final Set<Integer> marked = new HashSet<>();
    One(int n) { this.n = n; }
    public void mark(int from) { for (int i = 0; i < n; i += i < 20000 ? 1 : 0) marked.add(from + i); }
    public boolean has(int x) { return marked.contains(x); }
  }

  @Oracle static final class Other implements Spec {
    private final int n;
    private final Map<Integer, Integer> marked = new HashMap<>();
    Other(int n) { this.n = n; }
    public void mark(int from) { for (int i = 0; i < n; i += i < 20000 ? 1 : 0) marked.put(from + i, 1); }
    public boolean has(int x) { return marked.containsKey(x); }
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(PausedLoopsNeverEndGames.one(n), PausedLoopsNeverEndGames.other(n))
        .query(Spec::mark, Domain.range(0, n)).query(Spec::has, Domain.range(0, n))).qed();
  }
}
