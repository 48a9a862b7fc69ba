import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

/** Theorems that get their numbers, or miss a target. */
final class Covered {
  interface Names<X> { X next(); }

  @Oracle record Any<X>(Domain<X> all) implements Names<X> {
    public X next() { return all.sample(); }
  }

  @Oracle static final class Retry<X> implements Names<X> {
    private final Domain<X> all;
    private final Set<X> taken = new HashSet<>();
    Retry(Domain<X> all) { this.all = all; }
    public X next() { X x = all.sample(); return taken.add(x) ? x : all.sample(); }
  }

  static <X> Claim<Names<X>> claim(Domain<X> all) {
    return Claim.of(CoveredGames.retry(all), CoveredGames.any(all));
  }

  @GameHop(sizes = "kappa = 1, q = 2", numbers = {"kappa = 128, q = 2^48, |X| = 2^128", "q = 2^100, |X| = 2^256"})
  record Birthday<X>(Domain<X> all, int q) {
    Proof<Names<X>> proof() {
      return Proof.of(claim(all).upTo(q)).hopWithin(CoveredGames.any(all), Bound.birthday(q, all)).qed();
    }
  }

  @GameHop(sizes = "kappa = 1, q = 2", numbers = {"q = 92682, |X| = 2^64", "q = 92683, |X| = 2^64"}, target = "2^-32")
  record Missed<X>(Domain<X> all, int q) {
    Proof<Names<X>> proof() {
      return Proof.of(claim(all).upTo(q)).using(new Birthday<>(all, q)).qed();
    }
  }

  @Reduction record Repeat<X>(int n, Names<X> inner) implements Names<X> {
    public X next() {
      for (int i = 1; i < n; i++) { inner.next(); }
      return inner.next();
    }
  }

  /** No int holds q * n, and no game needs one to. */
  @GameHop(sizes = "kappa = 1, n = 2, q = 1", numbers = "q = 2^40, n = 2^8")
  record Product<X>(Domain<X> all, int n, int q) {
    Proof<Names<X>> proof() {
      var inner = Claim.of(CoveredGames.second(CoveredGames.any(all)), CoveredGames.any(all));
      return Proof.of(Claim.of(CoveredGames.repeat(n, inner.left()), CoveredGames.repeat(n, inner.right())).upTo(q))
          .assuming(inner.upTo(q * n))
          .qed();
    }
  }

  @Reduction record Second<X>(Names<X> inner) implements Names<X> {
    public X next() { inner.next(); return inner.next(); }
  }

  @GameHop(sizes = "kappa = 1, q = 1", numbers = "q = 2^63, |X| = 2^256")
  record Doubled<X>(Domain<X> all, int q) {
    Proof<Names<X>> proof() {
      return Proof.of(Claim.of(CoveredGames.second(CoveredGames.retry(all)), CoveredGames.second(CoveredGames.any(all))).upTo(q))
          .using(new Birthday<>(all, 2 * q + 1))
          .qed();
    }
  }

  @GameHop(sizes = "kappa = 1, q = 1", numbers = "q = 2^63, |X| = 2^256")
  record Inferred<X>(Domain<X> all, int q) {
    Proof<Names<X>> proof() {
      return Proof.of(Claim.of(CoveredGames.second(CoveredGames.retry(all)), CoveredGames.second(CoveredGames.any(all))).upTo(q))
          .using(new Birthday<>(all, Proof.innerQueries()))
          .qed();
    }
  }

  /** As an int, this q would be 2. */
  @GameHop(sizes = "kappa = 1, q = 1", numbers = "q = 2^48 + 2, |X| = 2^128")
  record Boxed<X>(Domain<X> all, int q) {
    Boxed {
      for (int one : List.of(q)) { if (one < 1) { throw new IllegalArgumentException(); } }
    }
    Proof<Names<X>> proof() {
      Integer most = q;
      return Proof.of(claim(all).upTo(most)).using(new Birthday<>(all, most)).qed();
    }
  }

  /** The term falls and then rises. The precondition leaves out the last q that would do. */
  @GameHop(sizes = "q = 1", numbers = "q = 5", target = "1/10")
  record Dip(int q) {
    Dip {
      if (q == 98_989) { throw new IllegalArgumentException(); }
    }
    Proof<Names<Integer>> proof() {
      var game = CoveredGames.any(Domain.range(0, 1));
      return Proof.of(Claim.of(game, CoveredGames.repeat(1, game)).upTo(q))
          .hopWithin(CoveredGames.repeat(1, game), Bound.of(100).over(q).plus(Bound.of(q).over(1_000_000)))
          .qed();
    }
  }

  interface Coin { boolean flip(); }
  interface Source { boolean left(); boolean right(); }

  @Oracle record Flips(Source source, boolean right) implements Coin {
    public boolean flip() { return right ? source.right() : source.left(); }
  }

  @Oracle record Challenge(Source source, boolean right) implements Coin {
    public boolean flip() { return right ? source.right() : source.left(); }
  }

  @Reduction static final class SwitchAt implements Coin {
    private final Source source;
    private final int index;
    private final Coin inner;
    private int asked = 0;
    SwitchAt(Source source, int index, Coin inner) { this.source = source; this.index = index; this.inner = inner; }
    public boolean flip() {
      int turn = asked++;
      return turn == index ? inner.flip() : turn < index ? source.right() : source.left();
    }
  }

  @GameHop(sizes = "q = 2", seeds = 1, numbers = "q = 2^70")
  record Hybrid(Source source, int q) {
    Proof<Coin> proof() {
      var claim = Claim.of(CoveredGames.challenge(source, false), CoveredGames.challenge(source, true));
      return Proof.of(Claim.of(CoveredGames.flips(source, false), CoveredGames.flips(source, true)).upTo(q))
          .assuming(claim)
          .hop(CoveredGames.switchAt(source, 0, claim.left()))
          .hybrid(q, i -> CoveredGames.switchAt(source, i, claim.left()), (i, step) -> step.hop(CoveredGames.switchAt(source, i, claim.right())))
          .qed();
    }
  }

  interface Tagger { @Deterministic @Range(min = 1, max = 512) int length(); }
  interface Guesser { boolean guess(Bits tag); }

  @Oracle record Lucky(int n, boolean real) implements Guesser {
    public boolean guess(Bits tag) { return real && Sample.bits(n).equals(tag); }
  }

  @GameHop(sizes = "q = 1", seeds = 1, numbers = "q = 3 * 2^64, tagger.length() = 128")
  record OfAScheme(Tagger tagger, int q) {
    Proof<Guesser> proof() {
      int n = tagger.length();
      return Proof.of(Claim.of(CoveredGames.lucky(n, true), CoveredGames.lucky(n, false)).query(Guesser::guess, Domain.bits(n)).upTo(q))
          .hopWithin(CoveredGames.lucky(n, false), Bound.of(q).over(Domain.bits(n)))
          .qed();
    }
  }
}
