import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

/** Theorems that must get no number. Those that count are true below 2^30 queries, and not at 2^48. */
final class Refused {
  interface Alarm { boolean ask(); }

  @Oracle record Quiet() implements Alarm {
    public boolean ask() { return false; }
  }

  static Proof<Alarm> quiet(Game<Alarm, ?> game, int q) {
    return Proof.of(Claim.of(game, RefusedGames.quiet()).upTo(q)).qed();
  }

  @Oracle static final class Counting implements Alarm {
    private int asked;
    public boolean ask() { return ++asked < 0; }
  }

  @GameHop(sizes = "q = 2", numbers = "q = 2^48")
  record Wraps(int q) {
    Proof<Alarm> proof() { return quiet(RefusedGames.counting(), q); }
  }

  /** The same theorem has numbers as far as it is true. */
  @GameHop(sizes = "q = 2", numbers = "q = 2^29")
  record WrapsLater(int q) {
    Proof<Alarm> proof() { return quiet(RefusedGames.counting(), q); }
  }

  @Oracle static final class CountingLong implements Alarm {
    private long asked;
    public boolean ask() { return ++asked > 1L << 40; }
  }

  @GameHop(sizes = "q = 2", numbers = "q = 2^48")
  record LongCounter(int q) {
    Proof<Alarm> proof() { return quiet(RefusedGames.countingLong(), q); }
  }

  interface Store { boolean put(Bits key); }

  @Oracle static final class Table implements Store {
    private final boolean looks;
    private final Set<Bits> seen = new HashSet<>();
    Table(boolean looks) { this.looks = looks; }
    public boolean put(Bits key) { seen.add(key); return looks && seen.size() < 0; }
  }

  @GameHop(sizes = "n = 1, q = 2", numbers = "q = 2^48")
  record SizeWraps(int n, int q) {
    Proof<Store> proof() {
      return Proof.of(Claim.of(RefusedGames.table(true), RefusedGames.table(false)).query(Store::put, Domain.bits(n)).upTo(q)).qed();
    }
  }

  @Oracle static final class Listing implements Alarm {
    private final List<Integer> all = new ArrayList<>();
    public boolean ask() { all.add(0); return all.size() < 0; }
  }

  @GameHop(sizes = "q = 2", numbers = "q = 2^48")
  record ListWraps(int q) {
    Proof<Alarm> proof() { return quiet(RefusedGames.listing(), q); }
  }

  /** With a count for its argument it would count exactly, which Java does not. */
  @Oracle static final class Given implements Alarm {
    private int asked;
    Given(int unused) {}
    public boolean ask() { return ++asked < 0; }
  }

  @GameHop(sizes = "q = 2", numbers = "q = 2^48")
  record InTheClaim(int q) {
    Proof<Alarm> proof() { return quiet(RefusedGames.given(q), q); }
  }

  /** The games in between count exactly. The claim's game of the same class must not. */
  @GameHop(sizes = "q = 2", numbers = "q = 2^48")
  record InBetween(int q) {
    Proof<Alarm> proof() {
      return Proof.of(Claim.of(RefusedGames.given(0), RefusedGames.quiet()).upTo(q))
          .hybrid(q, i -> RefusedGames.given(i), (i, step) -> step)
          .qed();
    }
  }

  @Reduction record Forward(Alarm inner) implements Alarm {
    public boolean ask() { return inner.ask(); }
  }

  /** Any int is at most the assumption's bound. */
  @GameHop(sizes = "q = 2", numbers = "q = 2^48")
  record TooManyInner(int q) {
    Proof<Alarm> proof() {
      var inner = Claim.of(RefusedGames.counting(), RefusedGames.quiet());
      return Proof.of(Claim.of(RefusedGames.forward(inner.left()), RefusedGames.forward(inner.right())).upTo(q))
          .assuming(inner.upTo(Integer.MAX_VALUE))
          .qed();
    }
  }

  interface Numbered { boolean ask(int number); }

  @Oracle record Large(boolean looks) implements Numbered {
    public boolean ask(int number) { return looks && number > Integer.MAX_VALUE; }
  }

  @Reduction static final class Numbering implements Alarm {
    private final Numbered inner;
    private int asked;
    Numbering(int unused, Numbered inner) { this.inner = inner; }
    public boolean ask() { return inner.ask(asked++); }
  }

  /** The reduction counts exactly, and must not pass that to a game that takes an int. */
  @GameHop(sizes = "q = 2", numbers = "q = 2^48")
  record Escapes(int q) {
    Proof<Alarm> proof() {
      return Proof.of(Claim.of(RefusedGames.quiet(), RefusedGames.forward(RefusedGames.quiet())).upTo(q))
          .hop(RefusedGames.numbering(q, RefusedGames.large(true)))
          .qed();
    }
  }

  @Oracle record Allocating(int size) implements Alarm {
    public boolean ask() { return new Bits[size].length < 0; }
  }

  @GameHop(sizes = "q = 2", numbers = "q = 2^48")
  record LongArray(int q) {
    Proof<Alarm> proof() {
      return Proof.of(Claim.of(RefusedGames.quiet(), RefusedGames.forward(RefusedGames.quiet())).upTo(q))
          .hop(RefusedGames.allocating(q))
          .qed();
    }
  }

  /** Beyond an int it claims something else, which is true. */
  @GameHop(sizes = "q = 2", numbers = "q = 2^48")
  record OtherClaim(int q) {
    Proof<Alarm> proof() {
      return quiet(q < 1 << 30 ? RefusedGames.counting() : RefusedGames.forward(RefusedGames.quiet()), q);
    }
  }

  @GameHop(sizes = "q = 2", numbers = "q = 1001")
  record Ranged(@Range(min = 1, max = 1000) int q) {
    Proof<Alarm> proof() { return quiet(RefusedGames.forward(RefusedGames.quiet()), q); }
  }

  @GameHop(sizes = "n = 2, q = 2", numbers = "q = 2^48, n = 2^20")
  record Precondition(int n, int q) {
    Precondition {
      if (q > n) { throw new IllegalArgumentException(); }
    }
    Proof<Alarm> proof() { return quiet(RefusedGames.forward(RefusedGames.quiet()), q); }
  }

  @GameHop(sizes = "group = 2, q = 2", numbers = "q = 1, |group| = 2^256")
  record Composite(@Prime Group group, int q) {
    Proof<Alarm> proof() { return quiet(RefusedGames.forward(RefusedGames.quiet()), q); }
  }

  @Oracle record Floating() implements Alarm {
    public boolean ask() { return Math.sqrt(Sample.below(2)) < 0; }
  }

  @GameHop(sizes = "q = 2", numbers = "q = 2", acceptChecked = true)
  record OnlyChecked(int q) {
    Proof<Alarm> proof() { return quiet(RefusedGames.floating(), q); }
  }
}
