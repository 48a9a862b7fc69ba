package cases;

import static cases.CostsGames.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.stream.*;

/** Each theorem is one reduction on both sides of an assumption about a coin. */
final class Costs {
  interface Coin { boolean flip(); }

  @Oracle record Fixed(boolean side) implements Coin {
    public boolean flip() { return side; }
  }

  static final class Chains {
    static Claim<Coin> coin() { return Claim.of(fixed(true), fixed(false)); }

    static <S> Proof<S> by(Claim<S> claim) { return Proof.of(claim).assuming(coin()).qed(); }

    static <S> Claim<S> under(java.util.function.Function<Game<Coin, ?>, Game<S, ?>> reduction) {
      return Claim.of(reduction.apply(fixed(true)), reduction.apply(fixed(false)));
    }
  }

  interface Mixer { @Deterministic boolean mix(boolean x); }

  interface Store { void put(boolean x); boolean find(boolean y); }

  @Reduction static final class Scanner implements Store {
    private final Mixer mixer;
    private final Coin inner;
    private final Set<Boolean> seen = new HashSet<>();
    Scanner(Mixer mixer, Coin inner) { this.mixer = mixer; this.inner = inner; }
    public void put(boolean x) { seen.add(x); }
    public boolean find(boolean y) {
      for (boolean x : seen) {
        if (mixer.mix(x) == y) return inner.flip();
      }
      return false;
    }
  }

  @GameHop(sizes = "p = 1, f = 1") record Scan(Mixer mixer, int p, int f) {
    Proof<Store> proof() {
      return Chains.by(Chains.under(g -> scanner(mixer, g)).upTo("put", p).upTo("find", f));
    }
  }

  @Reduction static final class At implements Coin {
    private final Group group;
    private final int index;
    private final Coin inner;
    private int asked;
    At(Group group, int index, Coin inner) { this.group = group; this.index = index; this.inner = inner; }
    public boolean flip() {
      int turn = asked++;
      if (turn < index) return false;
      if (turn > index) return !group.generator().inverse().equals(null);
      return inner.flip();
    }
  }

  @GameHop(sizes = "group = 1, q = 1..2") record Hybrid(Group group, int q) {
    Proof<Coin> proof() {
      return Proof.of(Claim.of(at(group, 0, fixed(true)), at(group, q, fixed(true))).upTo(q))
          .assuming(Chains.coin())
          .hybrid(q, i -> at(group, i, fixed(true)), (i, step) -> step.hop(at(group, i, fixed(false))))
          .qed();
    }
  }

  @Reduction record Repeat(Mixer mixer, int n, Coin inner) implements Coin {
    public boolean flip() {
      boolean x = false;
      for (int i = 0; i < n; i++) x = mixer.mix(inner.flip());
      return x;
    }
  }

  @GameHop(sizes = "n = 1") record Lemma(Mixer mixer, int n) {
    Proof<Coin> proof() { return Chains.by(Chains.under(g -> repeat(mixer, n, g))); }
  }

  @GameHop(sizes = "n = 1, q = 1") record Composed(Mixer mixer, int n, int q) {
    Proof<Coin> proof() {
      return Proof.of(Chains.under(g -> repeat(mixer, 3, repeat(mixer, n, g))).upTo(q))
          .using(new Lemma(mixer, n))
          .qed();
    }
  }

  @Reduction record Halve(Group group, Coin inner) implements Coin {
    public boolean flip() { return inner.flip() == isOdd(group.order()); }
    static boolean isOdd(int n) {
      boolean odd = false;
      for (int rest = n; rest > 0; rest /= 2) odd = !odd;
      return odd;
    }
  }

  @GameHop(sizes = "group = 2") record Logarithmic(Group group) {
    Proof<Coin> proof() { return Chains.by(Chains.under(g -> halve(group, g))); }
  }

  @Reduction record UpTo(int n, Coin inner) implements Coin {
    public boolean flip() {
      boolean x = inner.flip();
      for (int i = 0; i < n; i++) x = !x; // warning
      return x;
    }
  }

  @GameHop(sizes = "group = 2") record Order(Group group) {
    Proof<Coin> proof() { return Chains.by(Chains.under(g -> upTo(group.order(), g))); }
  }

  @GameHop(sizes = "n = 2") record Size(int n) {
    Proof<Coin> proof() { return Chains.by(Chains.under(g -> upTo(n, g))); }
  }

  @Reduction static final class ReadAll<X> implements Coin {
    private final Domain<X> inputs;
    private final RandomFunction<X, Bits> f;
    private final Coin inner;
    ReadAll(Domain<X> inputs, Coin inner) {
      this.inputs = inputs;
      this.f = Sample.function(inputs, Domain.bits(1));
      this.inner = inner;
    }
    public boolean flip() {
      boolean x = inner.flip();
      for (X input : inputs.elements()) x ^= f.apply(input).bit(0); // warning
      return x;
    }
  }

  @GameHop(sizes = "kappa = 1", acceptChecked = true) record Whole<X>(Domain<X> inputs) {
    Proof<Coin> proof() { return Chains.by(Chains.under(g -> readAll(inputs, g))); }
  }

  @Reduction record Tree(int n, Coin inner) implements Coin {
    public boolean flip() { return inner.flip() == walk(n, true); }
    static boolean walk(int n, boolean x) {
      return n <= 0 ? x : walk(n - 1, x) ^ walk(n - 1, !x); // warning
    }
  }

  @GameHop(sizes = "n = 1") record Branching(int n) {
    Proof<Coin> proof() { return Chains.by(Chains.under(g -> tree(n, g))); }
  }

  @Reduction record Trial(Group group, Coin inner) implements Coin {
    public boolean flip() {
      Group.Element x = group.generator();
      while (!x.equals(group.identity())) x = x.times(group.generator()); // warning
      return inner.flip();
    }
  }

  @GameHop(sizes = "group = 2") record Unread(Group group) {
    Proof<Coin> proof() { return Chains.by(Chains.under(g -> trial(group, g))); }
  }

  interface Sized { @Deterministic @Range(min = 1, max = 1000) int length(); }

  @Reduction record Doubler(int length, Coin inner) implements Coin {
    public boolean flip() {
      int n = 1;
      for (int j = 0; j < length; j++) n *= 2;
      for (int i = 0; i < n; i++) {} // warning
      return inner.flip();
    }
  }

  @GameHop record Doubling(Sized scheme) {
    Proof<Coin> proof() { return Chains.by(Chains.under(g -> doubler(scheme.length(), g))); }
  }

  @Reduction record Floating(Sized scheme, Coin inner) implements Coin {
    public boolean flip() {
      for (int i = 0; i < Math.pow(2, scheme.length()); i++) {} // warning
      return inner.flip();
    }
  }

  @GameHop(acceptChecked = true) record Power(Sized scheme) {
    Proof<Coin> proof() { return Chains.by(Chains.under(g -> floating(scheme, g))); }
  }

  @Reduction record Streamed(int n, Coin inner) implements Coin {
    public boolean flip() { return inner.flip() == (IntStream.range(0, n).sum() > 0); }
  }

  @GameHop(sizes = "n = 1", acceptChecked = true) record Unknown(int n) {
    Proof<Coin> proof() { return Chains.by(Chains.under(g -> streamed(n, g))); }
  }
}
