// Expect: proved. A one-time pad on a list of blocks, with for-each.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2, k = 1")
record PadOverList(@Range(min = 1, max = 30000) int n, @Range(min = 1, max = 1000) int k) {
  interface Spec { List<Bits> ask(List<Bits> m); }

  @Oracle record One(int n, int k) implements Spec {
    public List<Bits> ask(List<Bits> m) { List<Bits> c = new ArrayList<>(); for (Bits b : m) c.add(b.xor(Sample.bits(k))); return c; }
  }

  @Oracle record Other(int n, int k) implements Spec {
    public List<Bits> ask(List<Bits> m) { List<Bits> c = new ArrayList<>(); for (int i = 0; i < m.size(); i++) c.add(Sample.bits(k)); return c; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(PadOverListGames.one(n, k), PadOverListGames.other(n, k)).query(Spec::ask, Domain.listsUpTo(n, Domain.bits(k)))).qed(); }
}
