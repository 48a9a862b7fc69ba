package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each misuse gets a tagged error on the line at fault. */
class MisuseTest {
  /** The members, which break a rule, are written on one line. */
  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no-specification | make it implement | @Oracle static class G {}
          no-specification | name its specification | interface B { int b(); } @Oracle static class G implements Coin, B { public boolean flip() { return true; } public int b() { return 0; } }
          no-specification | make it implement | @Oracle(Coin.class) static class G {}
          empty | has no queries | interface B {} @Oracle static class G implements B {}
          empty | min must not be above max | interface B { int b(@Range(min = 1, max = 0) int x); }
          empty | leaves nothing to prove | @GameHop(from = Fair.class, to = Fair.class, queries = 0) static class P {}
          no-domain | whole numbers | interface B { int b(@Range(min = 0, max = 1) String x); }
          no-domain | does not fit | interface B { int b(@Range(min = 0, max = 200) byte x); }
          no-inner | mark the class @Oracle | @Reduction record G() implements Coin { public boolean flip() { return true; } }
          no-inner | "inner" | @Reduction record G(Coin a, Coin b) implements Coin { public boolean flip() { return true; } }
          bad-game | not both | @Oracle @Reduction record G(Coin a) implements Coin { public boolean flip() { return true; } }
          bad-game | concrete class | @Oracle abstract static class G implements Coin {}
          bad-game | static | @Oracle class G implements Coin { public boolean flip() { return true; } }
          bad-game | private | @Oracle private record G() implements Coin { public boolean flip() { return true; } }
          bad-game | not private | @Oracle static class G implements Coin { private G() {} public boolean flip() { return true; } }
          bad-proof | either both from and to | @GameHop(from = Fair.class) static class P {}
          bad-proof | either both from and to | @GameHop static class P {}
          bad-proof | is not an @Oracle | @GameHop(from = Fair.class, to = String.class) static class P {}
          bad-proof | has parameters | @GameHop(from = Fair.class, to = Biased.class) static class P {}
          bad-proof | never checked | void m() { @GameHop(from = Fair.class, to = Fair.class) class P {} }
          bad-proof | never checked | Object o = new Object() { @GameHop record P() {} };
          bad-proof | never checked | static class A { static { @dev.hopcheck.annotations.GameHop class P {} } }
          bad-proof | returns a Proof | @GameHop record P() { void proof() {} }
          bad-proof | must return a Proof | @GameHop record P() { Proof<Coin> proof() { return null; } }
          bad-proof | upTo(q) | @GameHop(queries = 2) record P() { Proof<Coin> proof() { return null; } }
          bad-proof | instances() is static | @GameHop record P() { Proof<Coin> proof() { return null; } List<P> instances() { return null; } }
          bad-parameter | a parameter is an int | @GameHop record P(String s) { Proof<Coin> proof() { return null; } }
          bad-parameter | drop its bound | @GameHop record P<T extends Number>() { Proof<Coin> proof() { return null; } }
          bad-parameter | m is none of [n] | @GameHop(sizes = "m = 1") record P(int n) { Proof<Coin> proof() { return Proof.of(looksFair(0)).qed(); } }
          empty | sizes is empty | @GameHop(sizes = {}) record P(int n) { Proof<Coin> proof() { return Proof.of(looksFair(n)).qed(); } }
          empty | tries no scheme | @GameHop(seeds = 0) record P(int n) { Proof<Coin> proof() { return Proof.of(looksFair(n)).qed(); } }
          different-specifications | one interface | interface B { int b(); } @Oracle record G() implements B { public int b() { return 0; } } @GameHop(from = Fair.class, to = G.class) static class P {}
          """)
  void declarations(String tag, String cure, String members) {
    Coins.with(members + " // error\n").failsWith(tag, cure);
  }

  private static final String MORE =
      """
      interface Dial { boolean turn(int by); }
      @Oracle record Stuck(Object any) implements Dial { public boolean turn(int by) { return by > 9; } }
      static Claim<Dial> dials() { return Claim.of(stuck(0), stuck(1)); }
      interface Bag { Set<Integer> all(); }
      @Oracle record Empty(int n) implements Bag { public Set<Integer> all() { return Set.of(); } }
      """;

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wrong-end | the chain stands at | Proof.of(looksFair(0)).from(fair()).qed()
          empty | leaves nothing to prove | Proof.of(looksFair(1).upTo(0)).qed()
          empty | is empty | Proof.of(dials().query(Dial::turn, Domain.range(1, 0))).qed()
          no-domain | Claim.query | Proof.of(dials()).qed()
          bad-proof | method reference | Proof.of(dials().query((Dial d, Integer by) -> {}, Domain.range(0, 1))).qed()
          bad-proof | a lemma is an instance | Proof.of(looksFair(1)).using("trust me").qed()
          bad-proof | cannot have -1 steps | Proof.of(looksFair(0)).hybrid(-1, i -> fair(), (i, step) -> step).qed()
          bad-answer | cannot be a query's answer | Proof.of(Claim.of(empty(0), empty(1))).qed()
          shared-state | mutable | Proof.of(Claim.of(stuck(new int[1]), stuck(0))).qed()
          shared-state | must not sample | Proof.of(looksFair(Sample.below(2))).qed()
          exception | NoSuchElementException | Proof.of(looksFair(OptionalInt.empty().getAsInt())).qed()
          different-specifications | different queries | Proof.of(Claim.<Coin>of(fair(), (Game) stuck(0))).qed()
          different-specifications | must implement Coin | Proof.of(looksFair(1)).hop((Game) stuck(0)).qed()
          """)
  void proofs(String tag, String cure, String proof) {
    Coins.with(
            MORE + "@GameHop record P() { Proof<?> proof() { return " + proof + "; } } // error\n")
        .failsWith(tag, cure);
  }

  @Test
  void aQueryWithNoDomainIsBlamedOnItsParameter() {
    Build build =
        Build.snippet(
            """
            interface Die {
              int roll(
                  int shift); // error
            }
            @Oracle record Zero() implements Die { public int roll(int shift) { return 0; } }
            @GameHop(from = Zero.class, to = Zero.class) final class Same {}
            """);
    build.failsWith("no-domain", "give a number a @Range");
    assertThat(build.verdict("Same")).isEqualTo("failed");
  }

  @Test
  void aSchemeMustReturnSomethingThatCanBeMadeUp() {
    Coins.with(
            """
            interface Scheme { String name(); }
            @Oracle record Named(Scheme s) implements Coin {
              public boolean flip() { return s.name().isEmpty(); } // error
            }
            @GameHop record P(Scheme s) {
              Proof<Coin> proof() { return Proof.of(Claim.of(named(s), fair())).qed(); }
            }
            """)
        .failsWith("bad-scheme", "@In");
  }

  @Test
  void aClassMayNotTakeAGeneratedName() {
    Build.snippet(
            """
            interface Coin { boolean flip(); }
            final class HeadsGames {}
            @Oracle record Heads() implements Coin { public boolean flip() { return true; } } // error
            """)
        .failsWith("name-clash", "HeadsGames");
  }
}
