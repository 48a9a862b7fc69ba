// Expect: proved. CBC-MAC over a lazily filled map behind a reduction, and over a random function.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "k = 1, n = 1..2, q = 2")
record TurnsFollowAChain(@Range(min = 1, max = 1000) int k, @Range(min = 1, max = 30000) int n, int q) {
  interface Spec { Bits tag(Bits m); }

  @Oracle static final class One implements Spec {
    private final int k, n;
    private final Map<Bits, Bits> table = new HashMap<>();
    One(int k, int n) { this.k = k; this.n = n; }
    public Bits tag(Bits m) { return m.slice(0, k).xor(chain(m)); }
    private Bits chain(Bits m) {
      Bits c = Bits.zeros(k);
      for (int i = 0; i < n; i++) {
        Bits x = c.xor(m.slice(i * k, (i + 1) * k));
        if (!table.containsKey(x)) table.put(x, Sample.bits(k));
        c = table.get(x);
      }
      return c;
    }
  }

  @Oracle static final class Other implements Spec {
    private final int k, n;
    private final RandomFunction<Bits, Bits> f;
    Other(int k, int n) { this.k = k; this.n = n; this.f = Sample.function(Domain.bits(k), Domain.bits(k)); }
    public Bits tag(Bits m) {
      Bits c = Bits.zeros(k);
      for (int i = 0; i < n; i++) c = f.apply(c.xor(m.slice(i * k, (i + 1) * k)));
      return c.xor(m.slice(0, k));
    }
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(TurnsFollowAChainGames.one(k, n), TurnsFollowAChainGames.other(k, n))
        .query(Spec::tag, Domain.bits(n * k)).upTo(q)).qed();
  }
}
