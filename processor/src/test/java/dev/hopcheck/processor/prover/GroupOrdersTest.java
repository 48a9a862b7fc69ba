package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.gson.JsonObject;
import dev.hopcheck.processor.Build;
import dev.hopcheck.processor.Compiled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which orders a theorem about groups covers. */
final class GroupOrdersTest {
  /** Each hop is the parameter's marks, and the two games' answers. */
  private static Build hops(String sizes, List<List<String>> hops) {
    StringBuilder source =
        new StringBuilder("interface Spec { Object ask(Group.Element x, Group.Element y); }");
    for (int i = 0; i < hops.size(); i++) {
      source.append(
          """
          @Oracle static final class Side# implements Spec {
            final Group g; final boolean left; final int n; final Residue a;
            Side#(Group g, int n, boolean left) {
              this.g = g; this.n = n; this.left = left; a = g.exponents().sample();
            }
            public Object ask(Group.Element x, Group.Element y) {
              if (n < 5000) return 0;
              return left ? (Object) (%s) : (Object) (%s);
            }
          }
          @GameHop(sizes = "%s") record Goal#(%s Group g, int n) { Proof<?> proof() { return Proof.of(
              Claim.of(side#(g, n, true), side#(g, n, false)).query(Spec::ask, g.elements(), g.elements())).qed(); } }
          """
              .formatted(hops.get(i).get(1), hops.get(i).get(2), sizes, hops.get(i).get(0))
              .replace("#", "" + i));
    }
    return Build.demo(source.toString(), "-Ahopcheck.maxWork=100000");
  }

  private static void assertVerdicts(String verdict, List<List<String>> hops) {
    Build build = hops("g = 2, n = 1", hops).passes();
    for (int i = 0; i < hops.size(); i++) {
      assertWithMessage("%s", hops.get(i)).that(build.verdict("Goal" + i)).isEqualTo(verdict);
    }
  }

  private static JsonObject group(Build build, String proof) {
    assertThat(build.verdict(proof)).isEqualTo("proved");
    return build
        .report(proof)
        .getAsJsonObject("outline")
        .getAsJsonArray("parameters")
        .get(0)
        .getAsJsonObject();
  }

  private static final String UNIFORM = "g.elements().sample()";
  private static final String NONZERO = "g.nonzeroExponents().sample()";
  private static final String CANCELS = "x.equals(y) || a.equals(a.minus(a))";
  private static final String BY_INT =
      UNIFORM + ".pow(Residue.of(g.order() == 1 ? 0 : 1 + Sample.below(g.order() - 1), g.order()))";

  @Test
  void atAPrimeOrderAnExponentOtherThanZeroCancels() {
    assertVerdicts(
        "proved",
        List.of(
            List.of("@Prime", "x.pow(a).equals(y.pow(a))", CANCELS),
            List.of("@Prime", BY_INT, UNIFORM),
            List.of("@Prime", UNIFORM + ".pow(" + NONZERO + ")", UNIFORM),
            List.of("@Prime", NONZERO + ".times(" + NONZERO + ")", NONZERO)));
  }

  @Test
  void nothingElseCancels() {
    assertVerdicts(
        "checked",
        List.of(
            List.of("", "x.pow(a).equals(y.pow(a))", CANCELS),
            List.of("", BY_INT, UNIFORM),
            List.of("@Prime", "x.pow(a).equals(y.pow(a))", "x.equals(y)"),
            List.of("@Prime", "x.times(x).equals(y.times(y))", "x.equals(y)"),
            List.of("@Prime", "x.pow(a).equals(y.pow(a.negate()))", CANCELS),
            List.of("@Prime", UNIFORM + ".pow(a)", UNIFORM),
            List.of("@Prime", NONZERO + ".plus(" + NONZERO + ")", NONZERO),
            List.of("@Prime", NONZERO, "g.exponents().sample()")));
  }

  @Test
  void codeThatTakesAnOrderAsAnIntIsAboutTheOrdersThatFit() {
    List<String> readings =
        List.of("g.order()", "a.value()", "a.modulus()", "Residue.of(n, 7).value()", "x.pow(a)");
    Build build =
        hops("g = 2, n = 1", readings.stream().map(one -> List.of("", one, one)).toList());
    for (int i = 0; i < readings.size(); i++) {
      assertWithMessage(readings.get(i)).that(group(build, "Goal" + i).has("max")).isEqualTo(i < 3);
    }
  }

  @Test
  void aListedInstanceMustHaveAPrimeOrder() {
    Build build =
        Build.demo(
            """
            interface Spec { boolean ask(); }
            @Oracle record Yes() implements Spec { public boolean ask() { return true; } }
            @GameHop record Goal(Group any, @Prime Group g) {
              static List<Goal> instances() {
                return List.of(new Goal(new Group(4), new Group(7)), new Goal(new Group(7), new Group(9))); }
              Proof<?> proof() { return Proof.of(Claim.of(yes(), yes())).qed(); } }
            """);
    assertThat(build.compiled().messages()).contains("instances() gives g the order 9");
  }

  @Test
  void theCheckerRunsPrimeOrdersOnly() {
    List<List<String>> same = List.of(List.of("@Prime", "x", "x"));
    Build build = hops("g = 2..6, n = 1", same);
    assertThat(group(build, "Goal0").get("prime").getAsBoolean()).isTrue();
    assertThat(build.report("Goal0").get("instances").toString())
        .isEqualTo("[\"g = 2, n = 1\",\"g = 3, n = 1\",\"g = 5, n = 1\"]");
    assertThat(hops("g = 4", same).compiled().messages()).contains("the order of g is prime");
  }

  /**
   * No run reaches such orders, so the test looks for the bounds of an int in what the solver is
   * told.
   */
  @Test
  void aStoredOrderIsNotTakenForAnInt(@TempDir Path folder) throws IOException {
    Compiled compiled =
        Compiled.snippet(
            """
            import static demo.DemoGames.*;
            final class Demo {
              interface Spec { boolean ask(Group.Element x); }
              @Oracle static final class Seen implements Spec {
                final Group g; final Domain<Residue> exponents; final boolean negate; Group.Element last;
                Seen(Group g, boolean negate) {
                  this.g = g; this.negate = negate; exponents = g.exponents(); last = g.identity();
                }
                public boolean ask(Group.Element x) {
                  boolean same = negate ? x.inverse().equals(last.inverse()) : x.equals(last);
                  last = g.generator().pow(exponents.sample());
                  return same;
                }
              }
              @GameHop record Goal(Group g) { Proof<?> proof() { return Proof.of(
                  Claim.of(seen(g, true), seen(g, false)).query(Spec::ask, g.elements())).qed(); } }
            }
            """,
            "-Ahopcheck.audit=true",
            "-Ahopcheck.reports=" + folder);
    assertThat(compiled.messages()).contains("Goal proved");
    assertThat(Files.readString(folder.resolve("demo.Demo$Goal.smt2")))
        .doesNotContainMatch("\\d{9}");
  }
}
