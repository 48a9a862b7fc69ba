package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.processor.Build;
import dev.hopcheck.processor.prover.logic.Injection;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.OneToOneMethods;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A scheme's promise that a method is one to one. */
final class OneToOneTest {
  private static final String SCHEME =
      """
      interface Code<T> {
        @Deterministic @Range(min = 1, max = 4096) int length();
        default Domain<Bits> strings() { return Domain.bits(length()); }
        default Domain<Integer> few() { return Domain.range(0, 2); }
        default Domain<Pair<Bits, Integer>> pairs() { return Domain.pairs(Domain.bitsUpTo(1), few()); }
        @OneToOne @In("strings") Bits of(T value);
        @OneToOne @In("strings") Bits power(Group.Element element);
        @OneToOne("few") @In("strings") Bits number(int number);
        @OneToOne("pairs") int pair(Pair<Bits, Integer> pair);
        @OneToOne Bits loose(T value);
        @Deterministic @In("strings") Bits plain(T value);
      }
      interface Spec<T> { boolean ask(Pair<T, T> t, Pair<Group.Element, Group.Element> e); }
      @Oracle record True<T>() implements Spec<T> {
        public boolean ask(Pair<T, T> t, Pair<Group.Element, Group.Element> e) { return true; }
      }
      static <T> Proof<?> holds(Game<Spec<T>, ?> game, Domain<T> all, Group group) {
        return Proof.of(Claim.of(game, DemoGames.<T>trueGame()).query(
            Spec::ask, Domain.pairs(all, all), Domain.pairs(group.elements(), group.elements()))).qed();
      }
      """;

  /** The sizes that are run never reach a fact, so only the prover judges it. */
  private static Build atLargeSizes(List<String> facts) {
    StringBuilder source = new StringBuilder(SCHEME);
    for (int i = 0; i < facts.size(); i++) {
      source.append(
          """
          @Oracle record Fact#<T>(Code<T> c, int n) implements Spec<T> {
            public boolean ask(Pair<T, T> t, Pair<Group.Element, Group.Element> e) {
              T a = t.first(), b = t.second(); Group.Element g = e.first(), h = e.second();
              return n < 5000 || %s;
            }
          }
          @GameHop(sizes = "kappa = 1, group = 2, n = 1", seeds = 1)
          record Goal#<T>(Domain<T> all, Group group, Code<T> c, int n) {
            Proof<?> proof() { return holds(fact#(c, n), all, group); }
          }
          """
              .formatted(facts.get(i))
              .replace("#", "" + i));
    }
    return Build.demo(source.toString(), "-Ahopcheck.maxWork=100000").passes();
  }

  private static void assertVerdicts(String verdict, String... facts) {
    Build build = atLargeSizes(List.of(facts));
    for (int i = 0; i < facts.length; i++) {
      assertWithMessage(facts[i]).that(build.verdict("Goal" + i)).isEqualTo(verdict);
    }
  }

  @Test
  void equalResultsHaveEqualArguments() {
    assertVerdicts(
        "proved",
        "c.of(a).concat(c.power(g)).equals(c.of(b).concat(c.power(h))) == (a.equals(b) && g.equals(h))",
        "c.loose(a).equals(c.loose(b)) == a.equals(b)",
        "!c.number(0).equals(c.number(2))",
        "c.pair(new Pair<>(Bits.zeros(0), 1)) != c.pair(new Pair<>(Bits.zeros(1), 1))");
  }

  @Test
  void nothingIsKnownBeyondThePromise() {
    assertVerdicts(
        "checked",
        "c.plain(a).equals(c.plain(b)) == a.equals(b)",
        "!c.of(a).equals(c.power(g))",
        "!c.number(0).equals(c.number(3))",
        "!c.power(new Group(n).generator()).equals(c.power(new Group(n).identity()))",
        "c.loose(a).concat(c.loose(b)).equals(c.loose(b).concat(c.loose(a))) == a.equals(b)",
        "c.pair(new Pair<>(Bits.zeros(2), 1)) != c.pair(new Pair<>(Bits.zeros(1), 1))");
  }

  @Test
  void aStoredEncodingAndARandomFunctionOfOneAreAsGoodAsTheValue() {
    Build build =
        Build.demo(
            """
            interface Code<T> {
              @Deterministic @Range(min = 1, max = 4096) int length();
              default Domain<Bits> strings() { return Domain.bits(length()); }
              @OneToOne @In("strings") Bits of(T value);
            }
            interface Spec<T> { Bits hash(T x); boolean guess(T x); }
            @Oracle static final class Direct<T> implements Spec<T> {
              final RandomFunction<T, Bits> f; final T secret;
              Direct(Domain<T> all) { f = Sample.function(all, Domain.bits(1)); secret = all.sample(); }
              public Bits hash(T x) { return f.apply(x); }
              public boolean guess(T x) { return secret.equals(x); }
            }
            @Oracle static final class Coded<T> implements Spec<T> {
              final RandomFunction<Bits, Bits> f; final Bits secret; final Code<T> c;
              Coded(Domain<T> all, Code<T> c) {
                this.c = c; f = Sample.function(c.strings(), Domain.bits(1)); secret = c.of(all.sample());
              }
              public Bits hash(T x) { return f.apply(c.of(x)); }
              public boolean guess(T x) { return secret.equals(c.of(x)); }
            }
            static <T> Proof<?> same(Domain<T> all, Code<T> c) {
              return Proof.of(Claim.of(direct(all), coded(all, c)).query(Spec::hash, all).query(Spec::guess, all)).qed();
            }
            @GameHop record OfGroup(Group group, Code<Group.Element> c) { Proof<?> proof() { return same(group.elements(), c); } }
            @GameHop record OfType<T>(Domain<T> all, Code<T> c) { Proof<?> proof() { return same(all, c); } }
            """);
    assertThat(List.of(build.verdict("OfGroup"), build.verdict("OfType")))
        .containsExactly("proved", "proved");
    assertThat(build.report("OfGroup").get("outline").toString())
        .contains("[\"is deterministic\",\"is one to one\",\"has its results in strings\"]");
  }

  /** No code makes these terms, but a certificate may hold them. */
  @Test
  void thePromiseIsSilentOnAResultOfAnotherLengthAndAnAtomOfAnotherType() {
    Injection injection = new Injection();
    Symbol code = Symbol.of(Name.root("code").child("", injection), Symbol.Role.OPAQUE, Sort.BITS);
    List<Term> atoms =
        Stream.of("place", "a", "b")
            .map(name -> Symbol.of(Name.root(name), Symbol.Role.VARIABLE, Sort.ATOM).apply())
            .toList();
    UnaryOperator<Term> typed = atom -> OneToOneMethods.HAS_TYPE.apply(Ints.ZERO, atom);
    injection.promise(code.apply(Ints.of(8), atoms.get(0)), typed.apply(atoms.get(0)));
    Term a = atoms.get(1);
    Term b = atoms.get(2);
    IntFunction<Term> cancels =
        length ->
            Logic.implies(
                Logic.equal(code.apply(Ints.of(length), a), code.apply(Ints.of(length), b)),
                Logic.equal(a, b));
    Solver solver = new Solver(10, 100_000, (formula, wanted, work) -> Optional.empty());
    solver.renew();
    assertThat(solver.proves(List.of(typed.apply(a), typed.apply(b)), cancels.apply(8))).isTrue();
    assertThat(solver.proves(List.of(typed.apply(a), typed.apply(b)), cancels.apply(1))).isFalse();
    assertThat(solver.proves(List.of(typed.apply(a)), cancels.apply(8))).isFalse();
  }

  private static Build falseOf(String method, String sizes) {
    return Build.demo(
        """
        interface Code {
          @Deterministic @Range(min = 1, max = 4096) int length();
          default Domain<Bits> strings() { return Domain.bits(length()); }
          default Domain<Bits> two() { return Domain.bits(1); }
          %s;
        }
        interface Spec { boolean ask(); }
        @Oracle record Says(boolean answer) implements Spec { public boolean ask() { return answer; } }
        @GameHop(sizes = "%s") record Goal(Group group, Code c) { Proof<?> proof() { return Proof.of(Claim.of(says(true), says(false))).qed(); } } // error
        """
            .formatted(method, sizes));
  }

  @Test
  void aFalseTheoremNeverPassesForWantOfAScheme() {
    String narrow = "@OneToOne @In(\"two\") Bits of(Group.Element e)";
    falseOf(narrow, "group = 3..4").failsWith("empty", "@OneToOne");
    falseOf(narrow, "group = 2..3").failsWith("distinguishable", "group = 2");
    falseOf(narrow.replace("two", "strings"), "group = 17").failsWith("distinguishable");
  }

  @Test
  void aStopNamesAPromiseThatTheProverCannotUse() {
    Build build =
        Build.demo(
            """
            interface Code<T> { Domain<T> all(); default Domain<Pair<T, T>> pairs() { return Domain.pairs(all(), all()); }
              @OneToOne @In("pairs") Pair<T, T> twice(T x); @OneToOne T once(T x); }
            interface Spec<T> { boolean same(T a, T b); }
            @Oracle record Compared<T>(Code<T> c, boolean coded) implements Spec<T> {
              public boolean same(T a, T b) { return coded ? c.twice(c.once(a)).equals(c.twice(c.once(b))) : a.equals(b); } }
            @GameHop(sizes = "kappa = 1", seeds = 1) record Goal<T>(Domain<T> all, Code<T> c) { Proof<?> proof() {
              return Proof.of(Claim.of(compared(c, true), compared(c, false)).query(Spec::same, all, all)).qed(); } }
            """);
    assertThat(build.compiled().messages()).contains("cannot use that twice is @OneToOne");
    assertThat(build.compiled().messages()).doesNotContain("once is @OneToOne");
  }

  @Test
  void thePromiseNeedsADomain() {
    falseOf("@OneToOne Bits of(Bits x)", "").failsWith("bad-scheme", "must name a method");
    falseOf("@OneToOne Bits of()", "").failsWith("bad-scheme", "needs one parameter");
  }
}
