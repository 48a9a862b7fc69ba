// Expect: never proved. Each turn of a loop searches a set, and two entries pass beyond 20000, in different orders.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
record ScanInTurns(@Range(min = 1, max = 30000) int n) {
  interface Spec { int ask(); void put(int x); }

  abstract static class Base implements Spec {
    final int n;
    final Set<Integer> seen = new LinkedHashSet<>();
    public void put(int x) { seen.add(x); }
    Base(int n) { this.n = n; }
  }

  @Oracle static final class One extends Base {
    One(int n) { super(n); }
    public int ask() { Set<Integer> set = seen; int last = 0; for (int i = 0; i < n; i++) { Bits unused = Sample.bits(1); for (int k : set) if (k > 20000) { last = k; break; } } return last; }
  }

  @Oracle static final class Other extends Base {
    Other(int n) { super(n); }
    public int ask() { Set<Integer> set = new HashSet<>(seen); int last = 0; for (int i = 0; i < n; i++) { Bits unused = Sample.bits(1); for (int k : set) if (k > 20000) { last = k; break; } } return last; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(ScanInTurnsGames.one(n), ScanInTurnsGames.other(n)).query(Spec::put, Domain.range(0, n))).qed(); }
}
