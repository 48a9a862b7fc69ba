// Expect: never proved. The reduction writes to a copy of the answer, so the inner game never sees it.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
record PausedAnswerIsCopied(@Range(min = 1, max = 30000) int n) {
  interface Spec { int[] mark(int from); boolean has(int x); }

  @Oracle static final class One implements Spec {
    private final int n;
    private final int[] cell = new int[1];
    private final Set<Integer> marked = new HashSet<>();
    One(int n) { this.n = n; }
    public int[] mark(int from) { for (int i = 0; i < n; i++) marked.add(from + i); return cell; }
    public boolean has(int x) { return cell[0] == 1; }
  }

  @Oracle static final class Other implements Spec {
    private final int n;
    private final int[] cell = new int[1];
    private final Map<Integer, Integer> marked = new HashMap<>();
    Other(int n) { this.n = n; }
    public int[] mark(int from) { for (int at = from; at < from + n; at++) marked.put(at, 1); cell[0] = n < 20000 ? 0 : 1; return new int[0]; }
    public boolean has(int x) { return cell[0] == 1; }
  }

  @Reduction record Writer(int n, Spec inner) implements Spec {
    public int[] mark(int from) { inner.mark(from)[0] = n < 20000 ? 0 : 1; return new int[0]; }
    public boolean has(int x) { return inner.has(x); }
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(PausedAnswerIsCopiedGames.writer(n, PausedAnswerIsCopiedGames.one(n)), PausedAnswerIsCopiedGames.other(n))
        .query(Spec::mark, Domain.range(0, n)).query(Spec::has, Domain.range(0, n))).qed();
  }
}
