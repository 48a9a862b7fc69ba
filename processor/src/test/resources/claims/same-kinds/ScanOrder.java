// Expect: never proved. Beyond 1000 two entries pass, and the games meet them in different orders.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
public record ScanOrder(int n) {
  interface Spec { void put(int x, int y); int ask(int x); }
  abstract static class Store implements Spec {
    final Map<Integer, Integer> map = new LinkedHashMap<>();
    public void put(int x, int y) { map.put(x, y); }
  }
  @Oracle static final class Left extends Store {
    public int ask(int x) { for (int k : map.keySet()) if (k > 1000) return k; return -1; }
  }
  @Oracle static final class Right extends Store {
    public int ask(int x) { for (int k : new HashMap<>(map).keySet()) if (k > 1000) return k; return -1; }
  }
  Proof<Spec> proof() {
    var all = Domain.range(0, n);
    return Proof.of(Claim.of(ScanOrderGames.left(), ScanOrderGames.right()).query(Spec::put, all, Domain.range(0, 1)).query(Spec::ask, all)).qed();
  }
}
