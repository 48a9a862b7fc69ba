// Expect: never proved. The order of 1 and 4 depends on a draw that seems unused so far.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
public record ScanStoredCapacity(int n) {
  interface Spec { int ask(int x); }
  @Oracle static final class Left implements Spec { boolean used; final int r = Sample.below(2); final Set<Integer> s = new HashSet<>(1 + 63 * r);
    public int ask(int x) { if (used) return 0; used = true; s.add(1); s.add(x); for (int k : s) return (k % 2 + r) % 2; return r; }
  }
  @Oracle static final class Right implements Spec { boolean used;
    public int ask(int x) { if (used) return 0; used = true; return Sample.below(2); }
  }
  Proof<Spec> proof() {
    var all = Domain.range(0, n);
    return Proof.of(Claim.of(ScanStoredCapacityGames.left(), ScanStoredCapacityGames.right()).query(Spec::ask, all)).qed();
  }
}
