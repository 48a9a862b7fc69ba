package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What the prover alone makes of residues, with a prime modulus and without. */
final class PrimeFieldsTest {
  private static final String PRIME = "@Prime";

  /** The modulus's marks, the two games' answers, and an error term or nothing. */
  private record Hop(String marks, String left, String right, String error) {
    Hop(String marks, String left, String right) {
      this(marks, left, right, "");
    }
  }

  private static final String THEOREM =
      """
      @GameHop record Goal#(%s int p, int q) {
        @Oracle static final class Side implements Spec {
          final int p; final boolean left; final Residue a;
          Side(int p, boolean left) { this.p = p; this.left = left; a = any(); }
          Residue any() { return Domain.residues(p).sample(); }
          Residue unit() { return Domain.nonzeroResidues(p).sample(); }
          Residue of(int i) { return Residue.of(i, p); }
          boolean isZero(Residue r) { return r.equals(of(0)); }
          public Object ask(Residue x, Residue y, Residue z) { return left ? (Object) (%s) : (Object) (%s); }
        }
        Proof<?> proof() {
          var all = Domain.residues(p);
          var right = Goal#Games.side(p, false);
          return Proof.of(Claim.of(Goal#Games.side(p, true), right).query(Spec::ask, all, all, all).upTo(q))%s.qed();
        }
      }
      """;

  private static void assertProved(boolean proved, Hop... hops) {
    StringBuilder source =
        new StringBuilder("interface Spec { Object ask(Residue x, Residue y, Residue z); }");
    for (int i = 0; i < hops.length; i++) {
      Hop hop = hops[i];
      String step =
          hop.error().isEmpty() ? "" : ".hopWithin(right, Bound.of(q).over(" + hop.error() + "))";
      source.append(
          THEOREM.formatted(hop.marks(), hop.left(), hop.right(), step).replace("#", "" + i));
    }
    Unchecked classes = Unchecked.snippet(source.toString());
    for (int i = 0; i < hops.length; i++) {
      Findings found = classes.prove("demo.Goal" + i);
      assertWithMessage("%s: %s", hops[i], List.copyOf(found.stops().values()))
          .that(found.isComplete())
          .isEqualTo(proved);
    }
  }

  private static final String SCALED = "isZero(x) ? any() : any().times(x).plus(y)";
  private static final String QUOTIENT = "!isZero(x) && y.times(x.inverse()).equals(z)";
  private static final String COLLISION = "!x.equals(y) && a.times(x).equals(a.times(y).plus(z))";
  private static final String SUBSTITUTED = "x.plus(y).equals(z) && z.minus(a).equals(y)";

  @Test
  void theLawsOfAFieldAreProved() {
    assertProved(
        true,
        new Hop(PRIME, SCALED, "any()"),
        new Hop(PRIME, QUOTIENT, "!isZero(x) && y.equals(z.times(x))"),
        new Hop(PRIME, "isZero(x) ? x : x.inverse().inverse()", "x"),
        new Hop(PRIME, "unit().inverse()", "unit()"),
        // Two points of the line z + a·t give z back.
        new Hop(
            PRIME,
            "x.equals(y) ? z : z.plus(a.times(x)).minus(a.times(x).minus(a.times(y)).times(x.minus(y).inverse()).times(x))",
            "z"),
        new Hop(PRIME, COLLISION, "false", "p"),
        new Hop(PRIME, "!isZero(x) && unit().times(x).equals(y)", "false", "p - 1"),
        new Hop("", SUBSTITUTED, "x.plus(y).equals(z) && x.equals(a)"));
  }

  @Test
  void theirNearMissesAreNot() {
    assertProved(
        false,
        new Hop("", SCALED, "any()"),
        new Hop(PRIME, "any().times(x).plus(y)", "any()"),
        new Hop("", QUOTIENT, QUOTIENT),
        new Hop(PRIME, "isZero(x.inverse())", "false"),
        new Hop(PRIME, QUOTIENT, "!isZero(x) && z.equals(y.times(x))"),
        new Hop(PRIME, "isZero(x) ? x : x.inverse()", "x"),
        // 1009 is 0 in just one field.
        new Hop(PRIME, "any().times(of(1009))", "any()"),
        new Hop(PRIME, "a.times(of(1009)).equals(z)", "false", "p"),
        new Hop("", COLLISION, "false", "p"),
        new Hop(PRIME, "a.times(x).equals(a.times(y).plus(z))", "false", "p"),
        new Hop(PRIME, "!isZero(x) && a.times(a).times(x).equals(z)", "false", "p"),
        new Hop(PRIME, "!isZero(x) && a.times(x).plus(a).equals(z)", "false", "p"),
        new Hop(PRIME, "!isZero(x) && unit().times(x).equals(y)", "false", "p"),
        new Hop(PRIME, "of(Sample.below(2 * p)).times(of(-1)).equals(z)", "false", "2 * p"),
        new Hop("", SUBSTITUTED, "x.plus(y).equals(z) && x.equals(a.negate())"),
        new Hop("", "x.plus(y).equals(z)", "x.value() + y.value() == z.value()"));
  }
}
