// Expect: never proved. A map gives out one view of its keys, each time the same.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
public record ScanSameView(int n) {
  interface Spec { void put(int x, int y); int ask(int x); }
  abstract static class Store implements Spec {
    final Map<Integer, Integer> map = new LinkedHashMap<>();
    public void put(int x, int y) { map.put(x, y); }
  }
  @Oracle static final class Left extends Store {
    public int ask(int x) { return x == 1000 && map.keySet() == map.keySet() ? 7 : map.getOrDefault(x, -1); }
  }
  @Oracle static final class Right extends Store {
    public int ask(int x) { return map.getOrDefault(x, -1); }
  }
  Proof<Spec> proof() {
    var all = Domain.range(0, n);
    return Proof.of(Claim.of(ScanSameViewGames.left(), ScanSameViewGames.right()).query(Spec::put, all, Domain.range(0, 1)).query(Spec::ask, all)).qed();
  }
}
