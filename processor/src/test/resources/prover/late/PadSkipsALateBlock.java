// Expect: never proved. A pad on a list leaves one late block in the clear.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2, k = 1")
record PadSkipsALateBlock(@Range(min = 1, max = 30000) int n, @Range(min = 1, max = 1000) int k) {
  interface Spec { List<Bits> ask(List<Bits> m); }

  @Oracle record One(int n, int k) implements Spec {
    public List<Bits> ask(List<Bits> m) { List<Bits> c = new ArrayList<>(); for (Bits b : m) { Bits p = Sample.bits(k); c.add(c.size() == 20000 ? b : b.xor(p)); } return c; }
  }

  @Oracle record Other(int n, int k) implements Spec {
    public List<Bits> ask(List<Bits> m) { List<Bits> c = new ArrayList<>(); for (int i = 0; i < m.size(); i++) c.add(Sample.bits(k)); return c; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(PadSkipsALateBlockGames.one(n, k), PadSkipsALateBlockGames.other(n, k)).query(Spec::ask, Domain.listsUpTo(n, Domain.bits(k)))).qed(); }
}
