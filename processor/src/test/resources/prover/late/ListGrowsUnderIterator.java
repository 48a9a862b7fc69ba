// Expect: never proved. A long list grows while it is iterated.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2, k = 1")
record ListGrowsUnderIterator(@Range(min = 1, max = 30000) int n, @Range(min = 1, max = 1000) int k) {
  interface Spec { int ask(List<Bits> m); }

  @Oracle record One(int n, int k) implements Spec {
    public int ask(List<Bits> m) { Iterator<Bits> it = m.iterator(); if (m.size() == 20000) { m.add(Bits.zeros(k)); Bits unused = it.next(); } return 0; }
  }

  @Oracle record Other(int n, int k) implements Spec {
    public int ask(List<Bits> m) { return 0; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(ListGrowsUnderIteratorGames.one(n, k), ListGrowsUnderIteratorGames.other(n, k)).query(Spec::ask, Domain.listsUpTo(n, Domain.bits(k)))).qed(); }
}
