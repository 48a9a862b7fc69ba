// Expect: proved. CBC over a random function looks uniform, in one hop with a bad event in each turn.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "k = 1, n = 1..2, q = 1")
record TurnsOfCbc(@Range(min = 1, max = 1000) int k, @Range(min = 1, max = 30000) int n, @Range(min = 1, max = 30000) int q) {
  interface Spec { Bits encrypt(Bits m); }

  @Oracle static final class Real implements Spec {
    private final int k, n;
    private final RandomFunction<Bits, Bits> f;
    Real(int k, int n) { this.k = k; this.n = n; this.f = Sample.function(Domain.bits(k), Domain.bits(k)); }
    public Bits encrypt(Bits m) {
      Bits c = Sample.bits(k);
      Bits out = c;
      for (int i = 0; i < n; i++) {
        c = f.apply(c.xor(m.slice(i * k, (i + 1) * k)));
        out = out.concat(c);
      }
      return out;
    }
  }

  @Oracle record Ideal(int k, int n) implements Spec {
    public Bits encrypt(Bits m) {
      Bits out = Sample.bits(k);
      for (int i = 0; i < n; i++) out = out.concat(Sample.bits(k));
      return out;
    }
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(TurnsOfCbcGames.real(k, n), TurnsOfCbcGames.ideal(k, n)).query(Spec::encrypt, Domain.bits(n * k)).upTo(q))
        .hopWithin(TurnsOfCbcGames.ideal(k, n), Bound.birthday(q * (n + 1), Domain.bits(k))).qed();
  }
}
