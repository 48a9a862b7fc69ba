package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import dev.hopcheck.processor.Build;
import org.junit.jupiter.api.Test;

/** A theorem is about the parameters that its constructor accepts. */
final class PreconditionsTest {
  /** The two games differ just where n is at least m, and m is large. */
  private static final String GAMES =
      """
      interface Spec { boolean ask(); }
      @Oracle record Low(int n, int m) implements Spec { public boolean ask() { return n < m || m < 5000; } }
      @Oracle record Yes() implements Spec { public boolean ask() { return true; } }
      static void require(boolean met) { if (!met) throw new IllegalArgumentException("unmet"); }
      """;

  private static String theorem(String name, String constructor, String steps) {
    return """
        @GameHop record %1$s(int n, int m) { %1$s { %2$s }
          Proof<Spec> proof() { return Proof.of(Claim.of(low(n, m), yes()))%3$s.qed(); } }
        """
        .formatted(name, constructor, steps);
  }

  private static Build build(String... theorems) {
    return Build.demo(GAMES + String.join("", theorems), "-Ahopcheck.maxWork=100000");
  }

  private static JsonObject outline(Build build, String proof) {
    return build.report(proof).getAsJsonObject("outline");
  }

  @Test
  void itIsAHypothesisAndIsReported() {
    Build build =
        build(
                theorem(
                    "Direct",
                    "if (n >= m) throw new IllegalArgumentException(n > m ? \"n = \" + n : \"\");",
                    ""),
                theorem("Helped", "require(n < m); require(m < 9000);", ""),
                theorem("Weak", "require(n <= m);", ""),
                theorem("Idle", "require(n > 0);", ""))
            .passes();
    assertThat(build.compiled().messages()).contains("Direct proved where n < m: Adv = 0");
    assertThat(build.report("Direct").get("instances").toString()).isEqualTo("[\"n = 1, m = 2\"]");
    assertThat(build.verdict("Helped")).isEqualTo("proved");
    assertThat(outline(build, "Helped").get("precondition").getAsString()).contains(" and ");
    assertThat(build.verdict("Weak")).isEqualTo("checked");
    assertThat(outline(build, "Weak").has("precondition")).isTrue();
    assertThat(outline(build, "Idle").has("precondition")).isFalse();
  }

  @Test
  void aConstructorThatMayStillReturnLeavesNothingOut() {
    Build build =
        build(
                theorem(
                    "Caught", "try { require(n < m); } catch (IllegalArgumentException e) {}", ""),
                theorem(
                    "Made",
                    "if (n >= m) { var e = new IllegalArgumentException(); if (m < 0) throw e; }",
                    ""))
            .passes();
    assertThat(build.verdict("Caught")).isEqualTo("checked");
    assertThat(build.verdict("Made")).isEqualTo("checked");
  }

  @Test
  void thatOfALemmaMustBeShown() {
    String lemma = ".using(new Lemma(n, m))";
    Build build =
        build(
            theorem("Lemma", "require(n < m || m < 5000);", ""),
            theorem("Shown", "require(n < m);", lemma),
            theorem("Unshown", "require(n <= m);", lemma),
            theorem("Strict", "require(n < m);", ""),
            theorem("Unmet", "", ".using(new Strict(n, m))"));
    assertThat(build.verdict("Shown")).isEqualTo("proved");
    assertThat(build.verdict("Unshown")).isEqualTo("checked");
    assertThat(build.verdict("Unmet")).isEqualTo("failed");
  }

  @Test
  void aRangeOfPrimesIsRunAtItsPrimesAndMustHaveOne() {
    String ranged =
        """
        @GameHop record %s(@Prime @Range(min = %d, max = %d) int p) {
          Proof<Spec> proof() { return Proof.of(Claim.of(unit(p), yes())).qed(); } }
        """;
    Build build =
        build(
            """
            @Oracle record Unit(int p) implements Spec { public boolean ask() {
              var r = Domain.nonzeroResidues(p).sample();
              return r.times(r.inverse()).equals(Residue.of(1, p)); } }
            """,
            ranged.formatted("Small", 0, 4),
            ranged.formatted("High", 4, 10),
            ranged.formatted("None", 8, 10));
    assertThat(build.verdict("Small")).isEqualTo("proved");
    assertThat(build.report("Small").get("instances").toString())
        .isEqualTo("[\"p = 2\",\"p = 3\"]");
    assertThat(build.verdict("High")).isEqualTo("proved");
    assertThat(build.report("High").get("instances").toString()).isEqualTo("[\"p = 5\",\"p = 7\"]");
    assertThat(build.verdict("None")).isEqualTo("failed");
    assertThat(build.compiled().messages()).contains("the range of p has no prime");
  }

  @Test
  void oneThatNothingMeetsIsAnError() {
    Build build = build(theorem("Empty", "require(n < m && m < n);", ""));
    assertThat(build.verdict("Empty")).isEqualTo("failed");
    assertThat(build.compiled().messages()).contains("[hopcheck:empty]");
    assertThat(build.compiled().messages())
        .contains("the constructor of Empty rejects every instance (unmet)");
  }
}
