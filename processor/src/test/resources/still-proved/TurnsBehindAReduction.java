// Expect: proved. The loop that pauses is in the inner oracle, and a reduction waits for its answer.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
record TurnsBehindAReduction(@Range(min = 1, max = 30000) int n) {
  interface Spec { int mark(int from); boolean has(int x); }

  @Oracle static final class One implements Spec {
    private final int n;
    private final Set<Integer> marked = new HashSet<>();
    One(int n) { this.n = n; }
    public int mark(int from) { for (int i = 0; i < n; i++) marked.add(from + i); return from; }
    public boolean has(int x) { return marked.contains(x); }
  }

  @Oracle static final class Other implements Spec {
    private final int n;
    private final Map<Integer, Integer> marked = new HashMap<>();
    Other(int n) { this.n = n; }
    public int mark(int from) { for (int at = from; at < from + n; at++) marked.put(at, 1); return 2 * from; }
    public boolean has(int x) { return marked.containsKey(x); }
  }

  @Reduction record Twice(Spec inner) implements Spec {
    public int mark(int from) { return from + inner.mark(from); }
    public boolean has(int x) { return inner.has(x); }
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(TurnsBehindAReductionGames.twice(TurnsBehindAReductionGames.one(n)), TurnsBehindAReductionGames.other(n))
        .query(Spec::mark, Domain.range(0, n)).query(Spec::has, Domain.range(0, n))).qed();
  }
}
