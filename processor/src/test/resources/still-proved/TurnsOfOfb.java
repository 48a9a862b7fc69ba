// Expect: proved. OFB over a lazily filled map looks uniform, for messages of up to n blocks.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "k = 1, n = 1..2, q = 1")
record TurnsOfOfb(@Range(min = 1, max = 1000) int k, @Range(min = 1, max = 30000) int n, @Range(min = 1, max = 30000) int q) {
  interface Spec { Bits encrypt(Bits m); }

  @Oracle static final class Real implements Spec {
    private final int k, n;
    private final Map<Bits, Bits> f = new HashMap<>();
    Real(int k, int n) { this.k = k; this.n = n; }
    public Bits encrypt(Bits m) {
      Bits c = Sample.bits(k);
      Bits out = c;
      for (int i = 0; i < m.length() / k; i++) {
        if (!f.containsKey(c)) f.put(c, Sample.bits(k));
        c = f.get(c);
        out = out.concat(c.xor(m.slice(i * k, (i + 1) * k)));
      }
      return out;
    }
  }

  @Oracle record Ideal(int k, int n) implements Spec {
    public Bits encrypt(Bits m) {
      Bits out = Sample.bits(k);
      for (int i = 0; i < m.length() / k; i++) out = out.concat(Sample.bits(k));
      return out;
    }
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(TurnsOfOfbGames.real(k, n), TurnsOfOfbGames.ideal(k, n)).query(Spec::encrypt, Domain.blocksUpTo(n, k)).upTo(q))
        .hopWithin(TurnsOfOfbGames.ideal(k, n), Bound.birthday(q * (n + 1), Domain.bits(k))).qed();
  }
}
