package dev.hopcheck.processor.checking;

import dev.hopcheck.processor.Build;

/** A toy theory for tests of chains: a coin that is assumed to look fair, and reductions to it. */
final class Coins {
  private Coins() {}

  static final String THEORY =
      """
      interface Coin { boolean flip(); }
      @Oracle record Fair() implements Coin { public boolean flip() { return Sample.bit(); } }
      @Oracle record Biased(int n) implements Coin {
        public boolean flip() { return Sample.below(n + 2) == 0; }
      }
      @Reduction record Not(Coin inner) implements Coin {
        public boolean flip() { return !inner.flip(); }
      }
      @Reduction record Both(Coin inner) implements Coin {
        public boolean flip() { return inner.flip() & inner.flip(); }
      }
      /** Only its flip at position i is the inner coin's. Fair ones come first, biased ones after. */
      @Reduction static final class At implements Coin {
        private final int i;
        private final Coin inner;
        private int turn;
        At(int i, Coin inner) { this.i = i; this.inner = inner; }
        public boolean flip() {
          int now = turn;
          if (turn <= i) turn++;
          return now == i ? inner.flip() : Sample.below(now < i ? 2 : 3) == 0;
        }
      }
      static Claim<Coin> looksFair(int n) { return Claim.of(biased(n), fair()); }
      """;

  /** Compiles the theory with more members. */
  static Build with(String members, String... options) {
    return Build.demo(THEORY + members, options);
  }

  /** Compiles the theory with a theorem named Goal, which has no parameters. */
  static Build prove(String proof) {
    return prove("", proof);
  }

  static Build prove(String members, String proof) {
    return with(members + "@GameHop record Goal() { Proof<?> proof() { return\n" + proof + "} }");
  }
}
