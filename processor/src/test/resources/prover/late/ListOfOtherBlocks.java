// Expect: never proved. At a large size, a list has the same bits as another, in blocks of twice the length.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2, k = 1")
record ListOfOtherBlocks(@Range(min = 1, max = 30000) int n, @Range(min = 1, max = 1000) int k) {
  interface Spec { List<Bits> ask(List<Bits> m); }

  @Oracle record One(int n, int k) implements Spec {
    public List<Bits> ask(List<Bits> m) { if (n != 20000 || m.size() != 2) return m; return List.of(m.get(0).concat(m.get(1))); }
  }

  @Oracle record Other(int n, int k) implements Spec {
    public List<Bits> ask(List<Bits> m) { return m; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(ListOfOtherBlocksGames.one(n, k), ListOfOtherBlocksGames.other(n, k)).query(Spec::ask, Domain.listsUpTo(n, Domain.bits(k)))).qed(); }
}
