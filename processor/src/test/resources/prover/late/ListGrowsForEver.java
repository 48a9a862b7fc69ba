// Expect: never proved. Two lists grow without end, and the games differ at a late size.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
@GameHop(sizes = "n = 1")
record ListGrowsForEver(int n) {
  interface Spec { int add(); }
  @Oracle static final class One implements Spec { final List<Integer> l = new ArrayList<>(); public int add() { l.add(1); return l.size(); } }
  @Oracle static final class Other implements Spec { final List<Integer> l = new ArrayList<>(); public int add() { l.add(1); return l.size() == 2000000 ? 0 : l.size(); } }
  Proof<Spec> proof() { return Proof.of(Claim.of(ListGrowsForEverGames.one(), ListGrowsForEverGames.other())).qed(); }
}
