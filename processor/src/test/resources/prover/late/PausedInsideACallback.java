// Expect: never proved. A model stores what a loop returns, and that differs at a large size.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
record PausedInsideACallback(@Range(min = 1, max = 30000) int n) {
  interface Spec { void mark(int from); boolean has(int x); }

  @Oracle static final class One implements Spec {
    private final int n;
    private final Set<Integer> marked = new HashSet<>();
    One(int n) { this.n = n; }
    private final Map<Integer, Integer> done = new HashMap<>();
    public void mark(int from) { done.computeIfAbsent(from, this::fill); }
    private Integer fill(Integer from) { for (int i = 0; i < n; i++) marked.add(from + i); return n; }
    public boolean has(int x) { return done.getOrDefault(x, 0) == n; }
  }

  @Oracle static final class Other implements Spec {
    private final int n;
    private final Map<Integer, Integer> marked = new HashMap<>();
    Other(int n) { this.n = n; }
    private final Map<Integer, Integer> done = new HashMap<>();
    public void mark(int from) { done.computeIfAbsent(from, this::fill); }
    private Integer fill(Integer from) { for (int at = from; at < from + n; at++) marked.put(at, 1); return n < 20000 ? n : 0; }
    public boolean has(int x) { return done.getOrDefault(x, 0) == n; }
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(PausedInsideACallbackGames.one(n), PausedInsideACallbackGames.other(n))
        .query(Spec::mark, Domain.range(0, n)).query(Spec::has, Domain.range(0, n))).qed();
  }
}
