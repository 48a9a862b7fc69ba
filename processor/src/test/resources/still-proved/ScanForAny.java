// Expect: proved. Whether some entry passes a test does not depend on the order.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
public record ScanForAny(int n) {
  interface Spec { void put(int x, int y); int ask(int x); }
  abstract static class Store implements Spec {
    final Map<Integer, Integer> map = new LinkedHashMap<>();
    public void put(int x, int y) { map.put(x, y); }
  }
  @Oracle static final class Left extends Store {
    public int ask(int x) { for (var e : map.entrySet()) if (e.getKey() > x && e.getValue() == 1) return 1; return 0; }
  }
  @Oracle static final class Right extends Store {
    public int ask(int x) { for (int k : map.keySet()) if (map.get(k) == 1 && x < k) return 1; return 0; }
  }
  Proof<Spec> proof() {
    var all = Domain.range(0, n);
    return Proof.of(Claim.of(ScanForAnyGames.left(), ScanForAnyGames.right()).query(Spec::put, all, Domain.range(0, 1)).query(Spec::ask, all)).qed();
  }
}
