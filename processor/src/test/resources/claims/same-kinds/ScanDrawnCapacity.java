// Expect: never proved. A draw sets the capacity, and so the order of 1 and 4.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
public record ScanDrawnCapacity(int n) {
  interface Spec { int ask(int x); }
  @Oracle static final class Left implements Spec {
    public int ask(int x) { int r = Sample.below(2); Set<Integer> s = new HashSet<>(1 + 63 * r); s.add(1); s.add(x); for (int k : s) return (k % 2 + r) % 2; return r; }
  }
  @Oracle static final class Right implements Spec {
    public int ask(int x) { return Sample.below(2); }
  }
  Proof<Spec> proof() {
    var all = Domain.range(0, n);
    return Proof.of(Claim.of(ScanDrawnCapacityGames.left(), ScanDrawnCapacityGames.right()).query(Spec::ask, all)).qed();
  }
}
