// Expect: proved. A scan that leaves by break, and one that stores what it found.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
public record ScanWithBreak(int n) {
  interface Spec { void put(int x, int y); int ask(int x); }
  abstract static class Store implements Spec {
    final Map<Integer, Integer> map = new LinkedHashMap<>();
    public void put(int x, int y) { map.put(x, y); }
  }
  @Oracle static final class Left extends Store {
    public int ask(int x) { int y = -1; for (int k : map.keySet()) { if (k != x) continue; y = map.get(k); break; } return y; }
  }
  @Oracle static final class Right extends Store {
    public int ask(int x) { return map.getOrDefault(x, -1); }
  }
  Proof<Spec> proof() {
    var all = Domain.range(0, n);
    return Proof.of(Claim.of(ScanWithBreakGames.left(), ScanWithBreakGames.right()).query(Spec::put, all, Domain.range(0, 1)).query(Spec::ask, all)).qed();
  }
}
