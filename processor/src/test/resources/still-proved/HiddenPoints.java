// Expect: proved, by hiding the keys of a table.
package hiddenpoints;
import static hiddenpoints.HiddenPointsGames.*;
import dev.hopcheck.annotations.*; import dev.hopcheck.proof.*; import dev.hopcheck.runtime.*; import java.util.*;
@GameHop(sizes = "n = 5, q = 2")
public record HiddenPoints(int n, int q) {
  interface Spec { Bits hash(int x); Bits pad(); }
  @Oracle static final class World implements Spec {
    final RandomFunction<Integer, Bits> h;
    final int n;
    final boolean real;
    World(int n, boolean real) { this.n = n; this.real = real; h = Sample.function(Domain.range(0, n - 1), Domain.bits(1)); }
    public Bits hash(int x) { return h.apply(x); }
    public Bits pad() { return real ? h.apply(Sample.below(n)) : Sample.bits(1); }
  }
  Proof<?> proof() {
    var xs = Domain.range(0, n - 1);
    return Proof.of(Claim.of(world(n, true), world(n, false)).query(Spec::hash, xs).upTo(q))
        .hopWithin(world(n, false), Bound.birthday(q, xs)).qed();
  }
}
