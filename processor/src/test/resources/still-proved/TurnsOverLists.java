// Expect: proved. CBC from a list of blocks to a list of blocks.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "k = 1, n = 1..2, q = 1")
record TurnsOverLists(@Range(min = 1, max = 1000) int k, @Range(min = 1, max = 30000) int n, @Range(min = 1, max = 30000) int q) {
  interface Spec { List<Bits> encrypt(List<Bits> m); }

  @Oracle static final class Real implements Spec {
    private final int k, n;
    private final RandomFunction<Bits, Bits> f;
    Real(int k, int n) { this.k = k; this.n = n; this.f = Sample.function(Domain.bits(k), Domain.bits(k)); }
    public List<Bits> encrypt(List<Bits> m) {
      Bits c = Sample.bits(k);
      List<Bits> out = new ArrayList<>();
      out.add(c);
      for (Bits block : m) {
        c = f.apply(c.xor(block));
        out.add(c);
      }
      return out;
    }
  }

  @Oracle record Ideal(int k, int n) implements Spec {
    public List<Bits> encrypt(List<Bits> m) {
      List<Bits> out = new ArrayList<>();
      out.add(Sample.bits(k));
      for (int i = 0; i < m.size(); i++) out.add(Sample.bits(k));
      return out;
    }
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(TurnsOverListsGames.real(k, n), TurnsOverListsGames.ideal(k, n)).query(Spec::encrypt, Domain.listsUpTo(n, Domain.bits(k))).upTo(q))
        .hopWithin(TurnsOverListsGames.ideal(k, n), Bound.birthday(q * (n + 1), Domain.bits(k))).qed();
  }
}
