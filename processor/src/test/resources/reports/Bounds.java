package demo;

import static demo.BoundsGames.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

final class Bounds {
  interface Nonce { boolean repeats(); }

  @Oracle static final class Drawn implements Nonce {
    private final int kappa;
    private final Set<Bits> used = new HashSet<>();
    Drawn(int kappa) { this.kappa = kappa; }
    public boolean repeats() { return !used.add(Sample.bits(kappa)); }
  }

  @Oracle record Never() implements Nonce {
    public boolean repeats() { return false; }
  }

  @GameHop(sizes = "kappa = 1, q = 2", numbers = {"kappa = 64, q = 2^16", "kappa = 128, q = 2^48"}, target = "2^-32") record Birthday(int kappa, int q) {
    Proof<Nonce> proof() {
      return Proof.of(Claim.of(drawn(kappa), never()).upTo(q))
          .hopWithin(never(), Bound.birthday(q, Domain.bits(kappa)))
          .qed(Bound.of(q).times(q).over(Domain.bits(kappa)));
    }
  }

  interface Lock { boolean opens(boolean key); }

  @Oracle static final class Door implements Lock {
    private final boolean works;
    private final boolean key = Sample.bit();
    Door(boolean works) { this.works = works; }
    public boolean opens(boolean other) { return works && other == key; }
  }

  interface Vault { int open(boolean key); }

  @Oracle static final class Hoard implements Vault {
    private final boolean key = Sample.bit();
    private final int treasure;
    @Bad private boolean bad;
    Hoard(int treasure) { this.treasure = treasure; }
    public int open(boolean other) { bad |= other == key; return bad ? treasure : 0; }
  }

  @Reduction static final class Alarm implements Vault {
    private final Lock inner;
    @Bad private boolean bad;
    Alarm(Lock inner) { this.inner = inner; }
    public int open(boolean key) { bad = inner.opens(key); return 0; }
  }

  @GameHop record UntilBad() {
    Proof<Vault> proof() {
      Claim<Lock> safe = Claim.of(door(true), door(false)).upTo(2);
      return Proof.of(Claim.of(hoard(1), hoard(2)).upTo(2))
          .assuming(safe)
          .hopUntilBad(hoard(2), alarm(door(true)), alarm(door(false)))
          .qed(Bound.advantage(safe).times(2));
    }
  }

  interface Riddle { String hint(); boolean guess(@Range(min = 0, max = 2) int x); }

  @Oracle static class Honest implements Riddle {
    final int secret = Sample.below(3);
    public String hint() { return "</td>&" + secret; }
    public boolean guess(int x) { return x == secret; }
  }

  @Oracle static final class Shut extends Honest {
    @Override public boolean guess(int x) { return false; }
  }

  @GameHop(from = Honest.class, to = Shut.class, queries = 2, within = "3/4")
  static final class Peeking {}
}
