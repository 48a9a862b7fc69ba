package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonElement;
import dev.hopcheck.processor.Build;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the checker runs past the listed instances. With no prover, nothing else finds these. */
class FurtherInstancesTest {
  private static final String NO_PROVER = "-Ahopcheck.prover=false";

  /** A hop between two games that each answer with a number. */
  private static Build answers(String header, String left, String right, String... options) {
    return Build.demo(
        """
        interface Count { int get(); }
        @Oracle record Says(int n) implements Count { public int get() { return n; } }
        @Oracle record Echoes(int n) implements Count { public int get() { return n; } }
        %s
          Proof<Count> proof() { return Proof.of(Claim.of(says(%s), echoes(%s))).qed(); } // error
        }
        """
            .formatted(header, left, right),
        options);
  }

  /** A coin that is 1 with probability 3/4, against one that is always 0. */
  private static Build biased(String sizes, String term, String... options) {
    return Build.demo(
        """
        interface Flip { boolean flip(); }
        @Oracle record Often() implements Flip { public boolean flip() { return Sample.below(4) > 0; } }
        @Oracle record Never() implements Flip { public boolean flip() { return false; } }
        @GameHop(sizes = "%s") record Goal(int n, int m) {
          Proof<Flip> proof() { return Proof.of(Claim.of(often(), never()).upTo(1)).hopWithin(never(), %s).qed(); } // error
        }
        """
            .formatted(sizes, term),
        options);
  }

  private static List<String> instances(Build build) {
    return build.passes().report("Goal").getAsJsonArray("instances").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Goal(int n)                          ; n * n                  ; 3 * n - 2              ; at n = 3
          Goal(int n)                          ; n % 7                  ; n                      ; at n = 7
          Goal(int n, int m)                   ; Math.min(n, m)         ; Math.min(Math.min(n, m), 2) ; at n = 3, m = 3
          Goal(Group g)                        ; 12 % g.order()         ; 0                      ; at g = 5
          Goal(Group g)                        ; 2 % g.order()          ; 2                      ; at g = 2
          Goal<A>(Domain<A> a)                 ; a.size().bitCount()    ; 1                      ; at |A| = 3
          Goal<A, B>(Domain<A> a, Domain<B> b) ; a.size().intValue()    ; b.size().intValue()    ; |A| = 1
          Goal<A>(int kappa, Domain<A> a)      ; a.size().intValue()    ; 1 << kappa             ; at kappa = 1, |A| = 1
          """)
  void aHopThatIsFalseOnlyNearTheListedSizesFails(
      String theorem, String left, String right, String where) {
    answers("@GameHop record " + theorem + " {", left, right, NO_PROVER)
        .failsWith("distinguishable", where);
  }

  @Test
  void moreSeedsAreTried() {
    // At seed 0 a type's key generator is plain: it gives each key on one coin.
    Build.demo(
            """
            interface Keyed<K> { K keyGen(); }
            interface Pick<K> { K pick(); }
            @Oracle record Made<K>(Keyed<K> s) implements Pick<K> { public K pick() { return s.keyGen(); } }
            @Oracle record Drawn<K>(Domain<K> keys) implements Pick<K> { public K pick() { return keys.sample(); } }
            @GameHop(sizes = "kappa = 2", seeds = 1) record Goal<K>(Keyed<K> s, Domain<K> keys) {
              Proof<Pick<K>> proof() { return Proof.of(Claim.of(made(s), drawn(keys))).qed(); } // error
            }
            """)
        .failsWith("distinguishable", "at kappa = 2, seed 1");
  }

  @Test
  void aHopThatOnlyLargerSizesHaveIsRun() {
    Build.demo(
            """
            interface Count { int get(); }
            @Oracle record Says(int n) implements Count { public int get() { return n; } }
            @Oracle record Echoes(int n) implements Count { public int get() { return n; } }
            @GameHop record Goal(int n) {
              Proof<Count> proof() {
                var chain = Proof.of(Claim.of(says(n), echoes(n))).hop(echoes(n));
                return (n < 4 ? chain : chain.hop(says(n)).hop(says(0))).qed(); // error
              }
            }
            """,
            NO_PROVER)
        .failsWith("distinguishable", "at n = 4");
  }

  @Test
  void aProvedHopIsRunAtTheListedSizesOnly() {
    Build build = answers("@GameHop record Goal(int n) {", "n", "n");
    assertThat(build.verdict("Goal")).isEqualTo("proved");
    assertThat(instances(build)).containsExactly("n = 1", "n = 2");
  }

  @Test
  void sizesThatTheTheoremLeavesOutAreNotRun() {
    String ranged = "@GameHop record Goal(@Range(min = 1, max = 4) int n) {";
    assertThat(instances(answers(ranged, "n % 5", "n", NO_PROVER)))
        .containsExactly("n = 1", "n = 2", "n = 3", "n = 4");
    String even =
        "@GameHop(sizes = \"n = 2\") record Goal(int n) {"
            + " Goal { if (n % 2 == 1) throw new IllegalArgumentException(); }";
    assertThat(instances(answers(even, "n % 2", "0", NO_PROVER)))
        .containsExactly("n = 2", "n = 4", "n = 6", "n = 8", "n = 10");
  }

  @Test
  void aProofThatThrowsAtTheNextSizeFails() {
    Build build = answers("@GameHop record Goal(int n) {", "0 / (3 - n)", "0", NO_PROVER);
    assertThat(build.verdict("Goal")).isEqualTo("failed");
    assertThat(build.compiled().messages()).contains("at n = 3: it throws");
    assertThat(build.compiled().messages()).contains("use a @Range");
  }

  @Test
  void anInstanceThatIsTooLargeIsNoErrorAndIsNotListed() {
    String source =
        """
        interface Count { int get(); }
        @Oracle record Slow(int n) implements Count {
          public int get() { for (int i = 0; n > 3 && i < 100_000; i++) {} return n > 3 ? 1 : 0; }
        }
        @Oracle record Zero() implements Count { public int get() { return 0; } }
        @GameHop record Goal(int n) {
          Proof<Count> proof() { return Proof.of(Claim.of(slow(n), zero())).qed(); } // error
        }
        """;
    Build poor = Build.demo(source, NO_PROVER, "-Ahopcheck.maxWork=150000");
    assertThat(poor.verdict("Goal")).isEqualTo("checked");
    assertThat(instances(poor)).containsExactly("n = 1", "n = 2", "n = 3");
    Build.demo(source, NO_PROVER).failsWith("distinguishable", "at n = 4");
  }

  @Test
  void aStaticInitialiserThatTheBudgetCutsShortIsNoError() {
    Build build =
        Build.demo(
            """
            interface Count { int get(); }
            static final class Slow { static final int ZERO; static { for (int i = 0; i < 100_000; i++) {} ZERO = 0; } }
            @Oracle record Late(int n, int m) implements Count { public int get() { return n > 1 || m > 1 ? Slow.ZERO : 0; } }
            @Oracle record Zero() implements Count { public int get() { return 0; } }
            @GameHop(sizes = "n = 1, m = 1") record Goal(int n, int m) {
              Proof<Count> proof() { return Proof.of(Claim.of(late(n, m), zero())).qed(); }
            }
            """,
            NO_PROVER,
            "-Ahopcheck.maxWork=150000");
    assertThat(instances(build)).containsExactly("n = 1, m = 1");
  }

  @Test
  void aLargeHopDoesNotCrowdOutASmallOne() {
    Build.demo(
            """
            interface Count { int get(); }
            @Oracle record Slow(int n) implements Count { public int get() { while (n > 2) {} return 0; } }
            @Oracle record Says(int n) implements Count { public int get() { return n; } }
            @Oracle record Echoes(int n) implements Count { public int get() { return n; } }
            @GameHop record Goal(int n) {
              Proof<Count> proof() {
                return Proof.of(Claim.of(slow(n), echoes(n / 5)))
                    .hop(says(0))
                    .qed(); // error
              }
            }
            """,
            NO_PROVER,
            "-Ahopcheck.maxWork=1500000")
        .failsWith("distinguishable", "at n = 5");
  }

  @Test
  void sizesMayGiveEachTypeVariableItsOwn() {
    String theorem = "@GameHop(sizes = \"%s\") record Goal<A, B>(Domain<A> a, Domain<B> b) {";
    assertThat(instances(answers(theorem.formatted("A = 3, |B| = 5..6"), "0", "0")))
        .containsExactly("|A| = 3, |B| = 5", "|A| = 3, |B| = 6");
    answers(theorem.formatted("kappa = 2, B = 3"), "a.size().intValue()", "b.size().intValue()")
        .failsWith("distinguishable", "at kappa = 2, |B| = 3", "Says(4)", "Echoes(3)");
    for (String bad : List.of("A = 0", "A = 2, |A| = 2", "C = 2")) {
      assertThat(answers(theorem.formatted(bad), "0", "0").compiled().messages())
          .contains("[hopcheck:bad-parameter] cannot use the sizes");
    }
  }

  @Test
  void anInstanceThatShowsNothingIsReplacedHoweverFarAway() {
    biased("n = 1, m = 1", "Bound.of(20).over(n).plus(Bound.of(2).over(m))", NO_PROVER)
        .failsWith("bound-too-small");
  }

  @Test
  void anInstanceThatShowsNothingIsNotCounted() {
    Build build = biased("n = 1..2, m = 1", "Bound.of(n == 2 ? 3 : 4).over(4)", NO_PROVER);
    assertThat(instances(build)).contains("n = 2, m = 1");
    instances(build).forEach(name -> assertThat(name).startsWith("n = 2,"));
    assertThat(build.compiled().messages()).contains("hop 1 holds on small instances");
  }

  @Test
  void theWarningSaysSoIfNothingWasShown() {
    Build build = biased("n = 1, m = 1", "Bound.of(1_000_000).over(n)", NO_PROVER);
    assertThat(instances(build)).isEmpty();
    assertThat(build.compiled().messages())
        .contains("[hopcheck:only-checked] nothing was shown of hop 1");
  }
}
