import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

/** A win at any of n indices is n times as likely as a win at a hidden uniform one. */
@GameHop(sizes = "kappa = 1, n = 2")
record GuessIndex<X>(Test<X> t, int n) {
  interface Test<X> { Domain<X> guesses(); X secret(); @Deterministic boolean wins(X secret, int i, X x); }
  interface Play<X> { boolean attempt(int i, X x); }
  @Oracle static final class World<X> implements Play<X> {
    final Test<X> t; final boolean real; final boolean all; final int at; final X secret; boolean won;
    World(Test<X> t, int n, boolean all, boolean real) { this.t = t; this.all = all; this.real = real; at = Sample.below(n); secret = t.secret(); }
    public boolean attempt(int i, X x) {
      if (won || !t.wins(secret, i, x)) { return false; }
      won = true;
      return real && (all || i == at);
    }
  }
  @Reduction static final class Reporting<X> implements Play<X> {
    final Test<X> t; final Guess inner; final X secret;
    Reporting(Test<X> t, Guess inner) { this.t = t; this.inner = inner; secret = t.secret(); }
    public boolean attempt(int i, X x) { return t.wins(secret, i, x) && inner.winsAt(i); }
  }
  Claim<Play<X>> hard(boolean all) {
    return Claim.of(GuessIndexGames.world(t, n, all, true), GuessIndexGames.world(t, n, all, false)).query(Play::attempt, Domain.range(0, n - 1), t.guesses());
  }
  Proof<Play<X>> proof() {
    return Proof.of(hard(true)).assuming(hard(false))
      .hop(GuessIndexGames.reporting(t, Guess.perfect(n, true)))
      .guess(blind -> blind.hop(hard(false).left()).hop(hard(false).right()))
      .qed(Bound.advantage(hard(false)).times(n));
  }
}
