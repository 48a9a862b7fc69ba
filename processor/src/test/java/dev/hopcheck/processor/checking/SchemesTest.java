package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Theorems about every scheme. */
class SchemesTest {
  private static Build theorem(String scheme, String left, String right, String more) {
    return Build.demo(
        """
        interface Scheme<T> { Domain<T> all(); Domain<T> some(int n); %s }
        interface Spec<T> { boolean ask(T x); }
        @Oracle record Left<T>(Scheme<T> s) implements Spec<T> { public boolean ask(T x) { return %s; } }
        @Oracle record Right<T>(Scheme<T> s) implements Spec<T> { public boolean ask(T x) { return %s; } }
        @GameHop record Goal<T>(Scheme<T> s) {
          %s
          Proof<Spec<T>> proof() {
            return Proof.of(Claim.of(left(s), right(s)).query(Spec::ask, s.all()))
                .qed(); // error
          }
        }
        """
            .formatted(scheme, left, right, more));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Deterministic | T f(T x); | s.f(x).equals(s.f(x))
          @Range(min = 0, max = 0) | int f(T x); | s.f(x) == 0
          @In("one") | Bits f(T x); default Domain<Bits> one() { return Domain.bits(1); } | s.f(x).length() == 1
          """)
  void aPromiseMayBeUsedOnlyIfItIsMade(String promise, String method, String fact) {
    theorem(promise + " " + method, fact, "true", "").passes();
    theorem(method, fact, "true", "").failsWith("distinguishable", "seed", "where s.f(t");
  }

  @Test
  void aTypeVariableIsNotJustTwoElements() {
    theorem("", "s.all().sample().equals(x)", "Sample.bit()", "")
        .failsWith("distinguishable", "kappa = 2");
  }

  @Test
  void listedInstancesAreRunToo() {
    String listed =
        """
        record Rare(int value) implements Scheme<Integer> {
          public Domain<Integer> all() { return Domain.range(0, 1); }
          public Domain<Integer> some(int n) { return all(); }
          public int f(Integer x) { return value; }
        }
        static List<Goal<Integer>> instances() { return List.of(new Goal<>(new Rare(%d))); }
        """;
    Build build = theorem("int f(T x);", "s.f(x) == 77", "false", listed.formatted(77));
    build.failsWith("distinguishable", "at Goal(Rare(77))");
    Build fine = theorem("int f(T x);", "s.f(x) == 77", "77 == s.f(x)", listed.formatted(77));
    assertThat(fine.passes().report("Goal").get("instances").toString()).contains("Goal(Rare(77))");
  }

  @Test
  void whatIsOnlyCheckedDrawsAWarningUnlessItIsAccepted() {
    String source =
        """
        @GameHop(acceptChecked = %s) record Goal(int n) {
          Proof<Coin> proof() { return Proof.of(Claim.of(not(not(biased(n))), biased(n))).qed(); }
        }
        """;
    Build warned = Coins.with(source.formatted(false), "-Ahopcheck.prover=false").passes();
    assertThat(warned.verdict("Goal")).isEqualTo("checked");
    assertThat(warned.compiled().messages()).contains("[hopcheck:only-checked]");
    Build quiet = Coins.with(source.formatted(true), "-Ahopcheck.prover=false").passes();
    assertThat(quiet.compiled().messages())
        .matches(
            "hopcheck: demo.Demo\\$Goal checked on 10 instances: Adv = 0\nhopcheck: the reports are in .*");
  }
}
