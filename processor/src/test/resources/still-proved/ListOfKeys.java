// Expect: proved. A constructor draws a list of keys, which are the blocks of one long key.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2, k = 1")
record ListOfKeys(@Range(min = 1, max = 30000) int n, @Range(min = 1, max = 1000) int k) {
  interface Spec { Bits ask(int i); }

  @Oracle static final class One implements Spec {
    final List<Bits> keys = new ArrayList<>();
    One(int n, int k) { for (int i = 0; i < n; i++) keys.add(Sample.bits(k)); }
    public Bits ask(int i) { return keys.get(i); }
  }

  @Oracle static final class Other implements Spec {
    final int k; final Bits key;
    Other(int n, int k) { this.k = k; key = Sample.bits(n * k); }
    public Bits ask(int i) { return key.slice(i * k, i * k + k); }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(ListOfKeysGames.one(n, k), ListOfKeysGames.other(n, k)).query(Spec::ask, Domain.range(0, n - 1))).qed(); }
}
