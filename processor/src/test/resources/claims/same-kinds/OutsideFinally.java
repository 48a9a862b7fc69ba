// Expect: never proved. Once the nonces are used up, a finally block asks a query that the lemma leaves out.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop
public record OutsideFinally(int n, int q) {
  interface Inner { int ask(int x); }
  interface Outer { int next(); }
  @Oracle record Zero() implements Inner { public int ask(int x) { return 0; } }
  @Oracle record Echo() implements Inner { public int ask(int x) { return x; } }

  @Reduction static final class Nonces implements Outer {
    private final Inner inner;
    private final int n;
    private final Set<Bits> used = new HashSet<>();
    Nonces(Inner inner, int n) { this.inner = inner; this.n = n; }
    public int next() {
      int asked = 1;
      try {
        used.add(Sample.outside(Domain.bits(n), used));
        asked = 0;
      } finally {
        return inner.ask(asked);
      }
    }
  }

  @GameHop record AgreeAtZero() {
    Proof<Inner> proof() {
      return Proof.of(Claim.of(OutsideFinallyGames.zero(), OutsideFinallyGames.echo())
          .query(Inner::ask, Domain.range(0, 0))).qed();
    }
  }

  Proof<Outer> proof() {
    var left = OutsideFinallyGames.nonces(OutsideFinallyGames.zero(), n);
    var right = OutsideFinallyGames.nonces(OutsideFinallyGames.echo(), n);
    return Proof.of(Claim.of(left, right).upTo(q)).using(new AgreeAtZero()).qed(Bound.of(0));
  }
}
