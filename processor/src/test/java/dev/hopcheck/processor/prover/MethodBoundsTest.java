package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import dev.hopcheck.internal.check.Checker;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.processor.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Bounds on the queries to single methods. Each engine must get every case right by itself. */
final class MethodBoundsTest {
  private static final String GAMES =
      """
      interface Kem { void hash(Bits x); boolean decaps(); }

      /** A draw may hit what hash has stored. */
      @Oracle static final class Table implements Kem {
        final int kappa; final boolean shows; final Set<Bits> set = new HashSet<>();
        Table(int kappa, boolean shows) { this.kappa = kappa; this.shows = shows; }
        public void hash(Bits x) { set.add(x); }
        public boolean decaps() { return shows && set.contains(Sample.bits(kappa)); }
      }
      /** Only hash can guess the secret. */
      @Oracle static final class Secret implements Kem {
        final Bits secret; final boolean shows; boolean hit;
        Secret(int kappa, boolean shows) { secret = Sample.bits(kappa); this.shows = shows; }
        public void hash(Bits x) { if (shows && x.equals(secret)) hit = true; }
        public boolean decaps() { return hit; }
      }
      /** Both methods draw, and any two draws may collide. */
      @Oracle static final class Both implements Kem {
        final int kappa; final boolean shows; final Set<Bits> set = new HashSet<>(); boolean hit;
        Both(int kappa, boolean shows) { this.kappa = kappa; this.shows = shows; }
        public void hash(Bits x) { decaps(); }
        public boolean decaps() { if (shows && !set.add(Sample.bits(kappa))) hit = true; return hit; }
      }
      /** It gives itself away after more than this many hashes. */
      @Oracle static final class Tiring implements Kem {
        int left;
        Tiring(int most) { left = most; }
        public void hash(Bits x) { if (left >= 0) left--; }
        public boolean decaps() { return left < 0; }
      }
      /** Either method leads to one state, in which only decaps shows. */
      @Oracle static final class Second implements Kem {
        boolean begun;
        public void hash(Bits x) { begun = true; }
        public boolean decaps() { boolean was = begun; begun = true; return was; }
      }
      /** It takes one hash only. */
      @Oracle static final class Brittle implements Kem {
        boolean used;
        public void hash(Bits x) { if (used) throw new IllegalStateException(); used = true; }
        public boolean decaps() { return false; }
      }
      @Oracle record Never() implements Kem {
        public void hash(Bits x) {}
        public boolean decaps() { return false; }
      }
      @Reduction static final class Rehash implements Kem {
        final Kem inner; final Bits zero;
        Rehash(Kem inner, int kappa, boolean early) {
          this.inner = inner; zero = Bits.zeros(kappa);
          if (early) inner.hash(zero);
        }
        public void hash(Bits x) { inner.hash(x); }
        public boolean decaps() { inner.hash(zero); return inner.decaps(); }
      }

      interface Base<T> { void hash(T x); }
      interface Narrow extends Base<Boolean> { @Override void hash(Boolean x); int add(@Range(min = 0, max = 1) int a, boolean b); }
      @Oracle record Fixed(int answer) implements Narrow {
        public void hash(Boolean x) {}
        public int add(int a, boolean b) { return answer; }
      }
      @Reduction record Bridged(Narrow inner) implements Narrow {
        public void hash(Boolean x) { Base<Boolean> base = inner; base.hash(x); inner.hash(x); }
        public int add(int a, boolean b) { return inner.add(a, b); }
      }
      interface Plain { void hash(Boolean x); }
      interface Twice extends Base<Boolean>, Plain {}
      @Oracle record Twin() implements Twice { public void hash(Boolean x) {} }
      interface Overloaded { void hash(); void hash(boolean x); }
      @Oracle record Idle() implements Overloaded { public void hash() {} public void hash(boolean x) {} }

      static Claim<Kem> kem(Game<Kem, ?> left, Game<Kem, ?> right, int kappa) {
        return Claim.of(left, right).query(Kem::hash, Domain.bits(kappa));
      }
      """;

  /**
   * A proof, and the tag of its error or "proved", or "false later" if only larger sizes show that.
   * {@code [a, b]} bounds hash and decaps.
   */
  private record Case(String proof, String expected) {}

  private static final List<Case> CASES = new ArrayList<>();

  private static void add(String template, String... rows) {
    for (String row : rows) {
      String[] cells = row.split(" \\| ", -1);
      String proof =
          template
              .formatted((Object[]) cells)
              .replaceAll("\\[(.*?), (.*?)]", ".upTo(\"hash\", $1).upTo(\"decaps\", $2)");
      CASES.add(new Case(proof, cells[cells.length - 1]));
    }
  }

  static {
    add(
        "Proof.of(kem(%1$s(kappa, true), %1$s(kappa, false), kappa)%2$s)"
            + ".hopWithin(%1$s(kappa, false), Bound.%3$s.over(Domain.bits(kappa))).qed()",
        "secret | [h, d] | of(h) | proved",
        "secret | [h, d] | of(d) | bound-too-small",
        "secret | [h, d] | of(h - 1) | bound-too-small",
        "secret | .upTo(\"hash\", h) | of(h) | proved",
        "secret | .upTo(\"decaps\", d) | of(d) | bound-too-small",
        "secret | .upTo(h + d).upTo(\"hash\", h) | of(h) | proved",
        "table | [h, d] | of(h).times(d) | proved",
        "table | [h, h] | of(h) | bound-too-small",
        "table | [h, d] | of(h) | false later",
        "both | [h, d] | of(h).times(h - 1 + 2 * d).over(2) | false later",
        "table | .upTo(\"hash\", h) | of(h) | bound-too-small",
        "table | .upTo(d).upTo(\"hash\", h) | of(d - 1).times(h) | proved",
        "both | [h, d] | of(h + d).times(h + d - 1).over(2) | proved",
        "both | [h, d] | of(h).times(h - 1).over(2) | bound-too-small");
    add(
        "Proof.of(kem(%s, never(), kappa)%s).qed()",
        "tiring(h) | .upTo(\"hash\", h) | proved",
        "tiring(1000) | .upTo(\"hash\", h) | false later",
        "tiring(h) | .upTo(\"hash\", h + 1) | distinguishable",
        "tiring(h) | .upTo(\"decaps\", h) | distinguishable",
        "tiring(h) | [h, d].upTo(\"hash\", h + 1) | distinguishable",
        "second() | [h, 1] | distinguishable",
        "brittle() | [1, d] | proved",
        "brittle() | [2, d] | exception");
    add(
        "Proof.of(kem(tiring(h), never(), kappa).upTo(\"hash\", %s))"
            + ".hop(never(), Abstraction.forward(s -> new NeverState())).qed()",
        "h | proved", "h + 1 | wrong-abstraction");
    add(
        "Proof.of(kem(tiring(h), tiring(h + 1), kappa).upTo(\"hash\", h)).from(tiring(h)).hop(tiring(h + 1), Hint.invariant((l, r) -> l.left() >= %s)).qed()",
        "0 | proved", "1 | wrong-hint");
    add(
        "Proof.of(kem(second(), never(), kappa)[h, 1]).%s.qed()",
        "hop(never(), Abstraction.forward(s -> new NeverState())) | wrong-abstraction",
        "hopWithin(never(), Bound.of(1).over(2)) | bound-too-small");
    // Enough queries to decaps beat this, but the search is cut short before.
    add(
        "Proof.of(kem(table(kappa, true), table(kappa, false), kappa).upTo(\"hash\", 1)).hopWithin(table(kappa, false), Bound.of(%s).over(100)).qed()",
        "99 | limit");
    add(
        "Proof.of(kem(rehash(table(kappa, true), kappa, %1$s), rehash(never(), kappa, %1$s), kappa)%2$s)"
            + ".assuming(kem(table(kappa, true), never(), kappa)%3$s).qed()",
        "false | [h, d] | [h + d, d] | proved",
        "false | [h, d] | [h + d - 1, d] | query-bound",
        "false | [h, d] | [d, h + d] | query-bound",
        "false | [h, d] | [h + 1, d] | false later",
        "true | [h, d] | [h + d, d] | query-bound",
        "true | [h, d] | [h + d + 1, d] | proved",
        "false | .upTo(\"decaps\", d) | .upTo(\"decaps\", d) | proved",
        "false | .upTo(\"hash\", h) | .upTo(\"hash\", h + d) | query-bound",
        "false | .upTo(h).upTo(\"decaps\", d) | .upTo(h + d) | proved",
        "false | [h, d] | .upTo(h + d) | query-bound");
    add(
        "Proof.of(kem(table(kappa, true), table(kappa, false), kappa)%s)"
            + ".assuming(kem(table(kappa, true), never(), kappa)%s).hop(never()).qed()",
        "[h, d] | .upTo(h + d) | proved",
        "[h, d] | .upTo(h + d - 1) | query-bound",
        ".upTo(\"hash\", h) | .upTo(h + d) | query-bound",
        ".upTo(h) | [h, h] | proved",
        "[h, d] | .upTo(\"hash\", h) | proved",
        "[h, d] | [d, h] | query-bound",
        "[h, d] | [h, h] | false later",
        ".upTo(\"decaps\", h) | .upTo(\"hash\", h) | query-bound");
    add(
        "Proof.of(kem(table(kappa, true), table(kappa, false), kappa)[h, d])"
            + ".assuming(kem(table(kappa, true), never(), kappa)[h, d]).hop(never())"
            + ".qed(Bound.advantage(kem(table(kappa, true), never(), kappa)%s))",
        ".upTo(h + d) | proved", "[d, h] | unsupported-claim");
    add(
        "Proof.of(Claim.of(bridged(fixed(0)), bridged(fixed(1))).upTo(\"hash\", h).upTo(\"add\", d))"
            + ".assuming(Claim.of(fixed(0), fixed(1)).upTo(\"hash\", %s).upTo(\"add\", d)).qed()",
        "2 * h | proved", "2 * h - 1 | query-bound");
    add(
        "Proof.of(%s).qed()",
        "Claim.of(idle(), idle()).upTo(\"hash\", h) | bad-proof",
        "Claim.of(twin(), twin()).upTo(\"hash\", h) | bad-proof",
        "kem(never(), never(), kappa).upTo(\"hashCode\", h) | bad-proof",
        "kem(never(), never(), kappa).upTo(h).upTo(\"\", h) | bad-proof",
        "kem(never(), never(), kappa)[h, d - 1] | empty");
  }

  private static final Unchecked CLASSES =
      Unchecked.snippet(
          "import static demo.DemoGames.*; final class Demo {"
              + GAMES
              + IntStream.range(0, CASES.size())
                  .mapToObj(i -> theorem("Goal" + i, CASES.get(i).proof()))
                  .collect(joining())
              + "}");

  private static String theorem(String name, String proof) {
    return "@GameHop(sizes = \"kappa = 2, h = 2, d = 1\") record %s(int kappa, @Range(min = 1, max = 1 << 20) int h, @Range(min = 1, max = 1 << 20) int d) { Proof<?> proof() { return %s; } }\n"
        .formatted(name, proof);
  }

  @AfterAll
  static void close() {
    CLASSES.close();
  }

  static IntStream cases() {
    return IntStream.range(0, CASES.size());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachEngineDecides(int index) {
    Case one = CASES.get(index);
    Plan plan = CLASSES.plan("demo.Demo$Goal" + index);
    Findings findings = CLASSES.prove("demo.Demo$Goal" + index);
    boolean holds = one.expected().equals("proved");
    assertWithMessage("%s\n%s", one, findings.stops())
        .that(findings.isComplete() && findings.objection().isEmpty())
        .isEqualTo(holds);
    assertThat(findings.replay().mismatches()).isEmpty();
    String errors = String.join("\n", Checker.check(plan, hop -> false).errors());
    if (holds || one.expected().equals("false later")) {
      assertWithMessage("%s", one).that(errors).isEmpty();
    } else {
      assertWithMessage("%s", one).that(errors).contains("[hopcheck:" + one.expected() + "]");
    }
  }

  @Test
  void claimsThatDifferOnlyInTheseBoundsAreTwoTerms() {
    Build build =
        Build.demo(
                GAMES
                    + """
                    @GameHop record Step(int kappa, int h, int d) {
                      Proof<Kem> proof() {
                        Claim<Kem> claim = kem(table(kappa, true), never(), kappa).upTo("hash", h).upTo("decaps", d);
                        return Proof.of(kem(rehash(claim.left(), kappa, false), rehash(claim.right(), kappa, false), kappa).upTo(1))
                            .assuming(claim).qed();
                      }
                    }
                    @GameHop record Goal(int kappa, int h, int d) {
                      Proof<Kem> proof() {
                        Claim<Kem> swapped = kem(table(kappa, true), never(), kappa).upTo("hash", d).upTo("decaps", h);
                        return Proof.of(kem(rehash(swapped.left(), kappa, false), rehash(swapped.right(), kappa, true), kappa).upTo("decaps", d).upTo(1))
                            .using(new Step(kappa, h, d)).hop(rehash(never(), kappa, false)).hop(swapped.right())
                            .assuming(swapped).hop(swapped.left()).hop(swapped.right()).qed();
                      }
                    }
                    """)
            .passes();
    assertThat(build.verdict("Goal")).isEqualTo("proved");
    assertThat(build.bound("Goal"))
        .containsExactly(
            "1 Kem(kappa, true) up to d queries to decaps and h to hash",
            "1 Kem(kappa, true) up to h queries to decaps and d to hash",
            "1 Kem(kappa, true) up to h queries to decaps and d to hash reversed");
    JsonObject claim = build.report("Goal").getAsJsonObject("outline").getAsJsonObject("claim");
    assertThat(claim.get("queries").getAsString()).isEqualTo("1");
    assertThat(claim.get("queriesByMethod").toString())
        .isEqualTo("[{\"method\":\"decaps\",\"queries\":\"d\"}]");
  }
}
