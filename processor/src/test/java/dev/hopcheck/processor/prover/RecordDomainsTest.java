package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.processor.Build;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Domains of records, whose constructors are the user's code. */
final class RecordDomainsTest {
  @Test
  void serveForDrawsQueriesFunctionsPromisesAndBounds() {
    Build build =
        Build.demo(
            """
            enum Side { L, R }
            record Ct<T>(T head, Bits body, int count, Side side) {
              Ct { Objects.requireNonNull(head); if (count < 0) throw new IllegalArgumentException(); }
            }
            static final Domain<Side> SIDES = Domain.of(List.of(Side.L, Side.R));
            static <T> Domain<Ct<T>> cts(Domain<T> all, int n) {
              return Domain.records(Ct.class, all, Domain.bits(n), Domain.range(0, 1), SIDES);
            }
            interface Spec<T> { Object ask(Ct<T> c); }
            static <T> Claim<Spec<T>> claim(Game<Spec<T>, ?> a, Game<Spec<T>, ?> b, Domain<T> all, int n) {
              return Claim.of(a, b).query(Spec::ask, cts(all, n));
            }
            @Oracle record Whole<T>(Domain<T> all, int n) implements Spec<T> {
              public Object ask(Ct<T> c) { return new Pair<>(cts(all, n).sample(), cts(all, n).contains(c)); }
            }
            @Oracle record Parts<T>(Domain<T> all, int n) implements Spec<T> {
              public Object ask(Ct<T> c) {
                return new Pair<>(new Ct<>(all.sample(), Sample.bits(n).xor(c.body()), Sample.below(2), SIDES.sample()), true);
              }
            }
            @GameHop(sizes = "n = 1, kappa = 1") record Draws<T>(Domain<T> all, int n) {
              Proof<?> proof() { return Proof.of(claim(whole(all, n), parts(all, n), all, n)).qed(); }
            }

            record Two(Group.Element e, Bits b) {}
            static Domain<Two> twos(Group g, int n) { return Domain.records(Two.class, g.elements(), Domain.bits(n)); }
            interface Hash { Two at(Two x); }
            @Oracle static final class Eager implements Hash {
              final RandomFunction<Two, Two> f;
              Eager(Group g, int n) { f = Sample.function(twos(g, n), twos(g, n)); }
              public Two at(Two x) { return f.apply(x); }
            }
            @Oracle static final class Cached implements Hash {
              final Domain<Two> all; final Map<Two, Two> seen = new HashMap<>();
              Cached(Group g, int n) { all = twos(g, n); }
              public Two at(Two x) { return seen.computeIfAbsent(x, k -> all.sample()); }
            }
            @GameHop(sizes = "g = 1, n = 1") record Functions(Group g, int n) {
              Proof<?> proof() { return Proof.of(Claim.of(eager(g, n), cached(g, n)).query(Hash::at, twos(g, n))).qed(); }
            }

            interface Guess { boolean is(Two x); }
            @Oracle record Hit(Domain<Two> all) implements Guess { public boolean is(Two x) { return all.sample().equals(x); } }
            @Oracle record Miss() implements Guess { public boolean is(Two x) { return false; } }
            @GameHop(sizes = "g = 2, n = 1, q = 2") record Bounds(Group g, int n, int q) {
              Proof<?> proof() {
                return Proof.of(Claim.of(hit(twos(g, n)), miss()).query(Guess::is, twos(g, n)).upTo(q))
                    .hopWithin(miss(), Bound.of(q).over(twos(g, n))).qed();
              }
            }

            record Point(int x, Side side) {}
            static final Domain<Point> POINTS = Domain.records(Point.class, Domain.range(0, 1), SIDES);
            interface Code {
              default Domain<Point> points() { return POINTS; }
              @OneToOne("points") Bits of(Point p);
              @In("points") Point any();
            }
            interface Same { boolean same(Point p); }
            @Oracle record Compared(Code c, boolean coded) implements Same {
              public boolean same(Point p) { Point r = c.any(); return coded ? c.of(p).equals(c.of(r)) : p.equals(r); }
            }
            @GameHop record Promises(Code c) {
              Proof<?> proof() { return Proof.of(Claim.of(compared(c, true), compared(c, false)).query(Same::same, POINTS)).qed(); }
            }
            """);
    for (String proof : List.of("Draws", "Functions", "Bounds", "Promises")) {
      assertWithMessage(build.compiled().messages()).that(build.verdict(proof)).isEqualTo("proved");
    }
  }

  private static Build drawn(String record, String draw) {
    return Build.demo(
        """
        %s
        static int count;
        interface Spec { boolean ask(); }
        @Oracle record Left(int n) implements Spec { public boolean ask() { %s } }
        @Oracle record Right() implements Spec { public boolean ask() { return true; } }
        @GameHop record Goal(int n) { Proof<?> proof() { return Proof.of(Claim.of(left(n), right())).qed(); } }
        """
            .formatted(record, draw),
        "-Ahopcheck.maxWork=100000");
  }

  @Test
  void aConstructorThatRejectsOrChangesAValueIsRefusedAtAnySize() {
    String draw = "return Domain.records(R.class, Domain.range(0, n)).sample().x() >= 0;";
    for (String fault : List.of("x = 0;", "throw new IllegalArgumentException();")) {
      assertThat(
              drawn("record R(int x) { R { if (x > 1) " + fault + " } }", draw)
                  .compiled()
                  .messages())
          .containsMatch(
              "\\[hopcheck:no-domain].*(?s:.*)its constructor (changes|rejects) \\(2\\)");
      assertThat(
              drawn("record R(int x) { R { if (x > 5000) " + fault + " } }", draw).verdict("Goal"))
          .isEqualTo("checked");
    }
    assertThat(drawn("record R(long x) {}", draw).verdict("Goal")).isEqualTo("failed");
  }

  @Test
  void anElementHasEachComponentInItsDomain() {
    String test =
        "return n < 5000 || Domain.records(R.class, Domain.bits(1), Domain.range(0, n)).contains(new R(Bits.zeros(1), %s));";
    assertThat(drawn("record R(Bits b, int x) {}", test.formatted("n")).verdict("Goal"))
        .isEqualTo("proved");
    assertThat(drawn("record R(Bits b, int x) {}", test.formatted("n + 1")).verdict("Goal"))
        .isEqualTo("checked");
  }

  @Test
  void theConstructorIsVetted() {
    for (String escape : List.of("System.nanoTime();", "count++;")) {
      String record =
          "record R(int x) { R { %s } } static final Domain<R> ALL = Domain.records(R.class, Domain.range(0, 1));";
      assertThat(
              drawn(record.formatted(escape), "return n < 5000 || ALL.sample() != null;")
                  .compiled()
                  .messages())
          .containsMatch("\\[hopcheck:(forbidden|shared-state)]");
    }
  }
}
