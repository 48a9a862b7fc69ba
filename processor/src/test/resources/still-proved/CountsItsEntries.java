// With no query bound, these counters stay exact only because no table gets 2^31 entries.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1")
record CountsItsEntries(int n) {
  interface Spec { boolean addOne(Bits x); void addOther(Bits x); long count(); }

  @Oracle static final class Sized implements Spec {
    final Set<Bits> one = new HashSet<>();
    final Set<Bits> other = new HashSet<>();
    public boolean addOne(Bits x) { one.add(x); return one.isEmpty(); }
    public void addOther(Bits x) { other.add(x); }
    public long count() { return other.size(); }
  }

  @Oracle static final class Counted implements Spec {
    final Set<Bits> one = new HashSet<>();
    final Set<Bits> other = new HashSet<>();
    int ones;
    long others;
    public boolean addOne(Bits x) { if (one.add(x)) { ones++; } return ones == 0; }
    public void addOther(Bits x) { if (other.add(x)) { others++; } }
    public long count() { return others; }
  }

  Proof<Spec> proof() {
    var sized = CountsItsEntriesGames.sized();
    var counted = CountsItsEntriesGames.counted();
    return Proof.of(Claim.of(sized, counted).query(Spec::addOne, Domain.bits(n)).query(Spec::addOther, Domain.bits(n)))
        .from(sized)
        .hop(counted, Hint.invariant((left, right) -> left.one().size() == right.ones() && left.other().size() == right.others()))
        .qed();
  }
}
