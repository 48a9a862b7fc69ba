// Expect: never proved. A long list is read one past its end.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2, k = 1")
record ListIndexPastTheEnd(@Range(min = 1, max = 30000) int n, @Range(min = 1, max = 1000) int k) {
  interface Spec { int ask(List<Bits> m); }

  @Oracle record One(int n, int k) implements Spec {
    public int ask(List<Bits> m) { if (m.size() == 20000) { Bits unused = m.get(20000); } return 0; }
  }

  @Oracle record Other(int n, int k) implements Spec {
    public int ask(List<Bits> m) { return 0; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(ListIndexPastTheEndGames.one(n, k), ListIndexPastTheEndGames.other(n, k)).query(Spec::ask, Domain.listsUpTo(n, Domain.bits(k)))).qed(); }
}
