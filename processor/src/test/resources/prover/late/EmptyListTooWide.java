// Expect: never proved. A list stays empty where its strings would be too long, which must not rule those sizes out.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1..2")
record EmptyListTooWide(@Range(min = 1, max = 2100000000) int n) {
  interface Spec { boolean ask(); }

  @Oracle static final class One implements Spec {
    final int n; final List<Bits> kept = new ArrayList<>();
    One(int n) {
      this.n = n;
      for (int i = 0; i < n; i++) { if (n < 20) { kept.add(Bits.zeros(2 * n)); break; } Sample.bits(1); }
    }
    public boolean ask() { return n == 2000000000; }
  }

  @Oracle record Other() implements Spec {
    public boolean ask() { return false; }
  }

  Proof<Spec> proof() { return Proof.of(Claim.of(EmptyListTooWideGames.one(n), EmptyListTooWideGames.other())).qed(); }
}
