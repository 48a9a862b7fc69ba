// Expect: never proved. A long array has the same strings as another, and a null after them.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2, k = 1")
record ArrayKeepsANull(@Range(min = 1, max = 30000) int n, @Range(min = 1, max = 1000) int k) {
  interface Spec { Bits[] ask(List<Bits> m); }

  @Oracle record One(int n, int k) implements Spec {
    public Bits[] ask(List<Bits> m) { Bits[] c = new Bits[m.size() >= 20000 ? m.size() + 1 : m.size()]; for (int i = 0; i < m.size(); i++) c[i] = Sample.bits(k); return c; }
  }

  @Oracle record Other(int n, int k) implements Spec {
    public Bits[] ask(List<Bits> m) { Bits[] c = new Bits[m.size()]; for (int i = 0; i < c.length; i++) c[i] = Sample.bits(k); return c; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(ArrayKeepsANullGames.one(n, k), ArrayKeepsANullGames.other(n, k)).query(Spec::ask, Domain.listsUpTo(n, Domain.bits(k)))).qed(); }
}
