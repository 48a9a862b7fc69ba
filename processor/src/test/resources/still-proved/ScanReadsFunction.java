// Expect: proved. Turns that change nothing read a random function, which replay sees.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1")
public record ScanReadsFunction(int n) {
  interface Spec { void put(Bits x); Bits ask(Bits x); }
  abstract static class Store implements Spec {
    final Set<Bits> set = new HashSet<>(); final RandomFunction<Bits,Bits> h; Store(int n) { h = Sample.function(Domain.bits(n), Domain.bits(n)); }
    public void put(Bits x) { set.add(x); }
  }
  @Oracle static final class Left extends Store { Left(int n) { super(n); }
    public Bits ask(Bits x) { for (Bits k : set) { Bits v = h.apply(k); if (k.equals(x)) return v; } return x; }
  }
  @Oracle static final class Right extends Store { Right(int n) { super(n); }
    public Bits ask(Bits x) { return set.contains(x) ? h.apply(x) : x; }
  }
  Proof<Spec> proof() {
    return Proof.of(Claim.of(ScanReadsFunctionGames.left(n), ScanReadsFunctionGames.right(n)).query(Spec::put, Domain.bits(n)).query(Spec::ask, Domain.bits(n))).qed();
  }
}
