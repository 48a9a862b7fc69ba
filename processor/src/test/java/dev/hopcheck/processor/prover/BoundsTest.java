package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.internal.check.CheckReport;
import dev.hopcheck.internal.check.Checker;
import dev.hopcheck.processor.Build;
import dev.hopcheck.processor.checking.Nonces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Query counts, claimed bounds and hops until bad. Each engine must refuse the near misses alone.
 */
final class BoundsTest {
  private static final String GOAL = "demo.Demo$Goal";

  private static Unchecked compile(String proof) {
    return Unchecked.snippet(
        "import static demo.DemoGames.*; final class Demo {" + Nonces.with(proof) + "}");
  }

  private static String summary(String proof) {
    Build build = Build.demo(Nonces.with(proof)).passes();
    assertThat(build.verdict("Goal")).isEqualTo("proved");
    return build.report("Goal").get("summary").getAsString();
  }

  private static void bothRefuse(String proof, String tag) {
    Unchecked classes = compile(proof);
    Findings findings = classes.prove(GOAL);
    assertThat(findings.isComplete() && findings.objection().isEmpty()).isFalse();
    CheckReport report = Checker.check(classes.plan(GOAL), hop -> false);
    assertThat(String.join("\n", report.errors())).contains("[hopcheck:" + tag + "]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          twice(%s) | 2 * q | 2 * q - 1 | q * (2 * q - 1) / 2^kappa
          primed(%s) | q + 1 | q | q * (q + 1) / 2^(kappa + 1)
          once(%s) | 2 | 1 | 1 / 2^kappa
          twice(primed(twice(%s))) | 4 * q + 2 | 4 * q + 1 | (6 * q + 8 * q * q + 1) / 2^kappa
          """)
  void queriesAreCountedThroughReductions(
      String reduction, String enough, String tooFew, String error) {
    String proof =
        "Proof.of(Claim.of(%s, %s).upTo(q)).using(new Birthday(kappa, COUNT)).qed();"
            .formatted(reduction.formatted("drawn(kappa)"), reduction.formatted("never()"));
    assertThat(summary(proof.replace("COUNT", enough))).isEqualTo("Adv <= " + error);
    bothRefuse(proof.replace("COUNT", tooFew), "query-bound");
  }

  @Test
  void anUnboundedAdversaryMayDriveAReductionThatStops() {
    String proof =
        "Proof.of(Claim.of(%1$s(drawn(kappa)), %1$s(never()))).using(new Birthday(kappa, 2)).qed();";
    assertThat(summary(proof.formatted("once"))).isEqualTo("Adv <= 1 / 2^kappa");
    bothRefuse(proof.formatted("twice"), "query-bound");
  }

  private static final String CLAIMING =
      """
      Proof.of(Claim.of(twice(drawn(kappa)), twice(drawn(kappa + 1))).upTo(q))
          .assuming(fresh(kappa).upTo(2 * q)).using(new Birthday(kappa + 1, 2 * q))
          .hop(twice(never()))
          .qed(%s); // error
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Bound.advantage(fresh(kappa).upTo(2 * q)).plus(Bound.birthday(2 * q, Domain.bits(kappa + 1)))",
        "Bound.advantage(fresh(kappa)).times(q).plus(Bound.of(q).times(q).over(Domain.bits(kappa)))"
      })
  void aClaimMayBeTheBoundOrWeaker(String claimed) {
    assertThat(summary(CLAIMING.formatted(claimed)))
        .isEqualTo(
            "Adv <= Adv[Nonce(kappa) up to 2 * q queries] + q * (2 * q - 1) / 2^(kappa + 1)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Bound.advantage(fresh(kappa))",
        "Bound.of(1)",
        "Bound.advantage(fresh(kappa).upTo(q)).plus(Bound.of(q).times(q))",
        "Bound.advantage(fresh(kappa + 1)).plus(Bound.of(q).times(q))",
        "Bound.advantage(fresh(kappa)).over(2).plus(Bound.of(q).times(q))",
        "Bound.advantage(fresh(kappa)).plus(Bound.birthday(q, Domain.bits(kappa)))",
        "Bound.advantage(fresh(kappa)).plus(Bound.birthday(2 * q, Domain.bits(2 * kappa)))"
      })
  void aClaimMayNotBeStronger(String claimed) {
    bothRefuse(CLAIMING.formatted(claimed), "unsupported-claim");
  }

  @Test
  void aClaimThatOnlyLargeSizesBreakFailsTheBuild() {
    Build.demo(
            Nonces.with(
                CLAIMING.formatted(
                    "Bound.advantage(fresh(kappa)).plus(Bound.of(1000).times(q).over(Domain.bits(kappa)))")))
        .failsWith(
            "unsupported-claim",
            "needs an error term of q * (2 * q - 1) / 2^(kappa + 1)",
            "at every size");
  }

  @Test
  void anErrorOfOneBranchDoesNotLowerThatOfAnother() {
    String proof =
        """
        Proof.of(fresh(kappa).upTo(q))
            .hopWithin(never(), q > 1 ? Bound.birthday(q, Domain.bits(kappa)) : %s).qed();
        """;
    assertThat(compile(proof.formatted("Bound.of(0)")).prove(GOAL).error())
        .isEqualTo("q * (q - 1) / 2^(kappa + 1)");
    assertThat(compile(proof.formatted("Bound.of(2 - q)")).prove(GOAL).isComplete()).isFalse();
  }

  /** Each formula is made where q > 100. Elsewhere the near miss would take away from the bound. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .hopWithin(never(), Bound.of(%s)) | q - 1 | q - 100
          .hopWithin(never(), Bound.of(1).over(%s)) | q | q - 100
          .assuming(fresh(kappa)).hybrid(%s, i -> never(), (i, step) -> step.hop(drawn(kappa))) | q - 1 | q - 100
          """)
  void aTermOfOneBranchMustMakeSenseOnTheOther(String step, String sound, String unsound) {
    String proof =
        "(q > 100 ? Proof.of(Claim.of(never(), never()).upTo(q))%s : Proof.of(Claim.of(never(), never()).upTo(q))).qed();"
            .formatted(step);
    assertThat(compile(proof.formatted(sound)).prove(GOAL).stops()).isEmpty();
    assertThat(compile(proof.formatted(unsound)).prove(GOAL).reasonFor("1").message())
        .contains("depends on a branch");
  }

  private static String untilBad(String left, String right, String assumption, String reduction) {
    return """
        Proof.of(vaults(%s, %s, kappa).upTo(q)).%s
            .hopUntilBad(%2$s, %s, %s).qed();
        """
        .formatted(
            left, right, assumption, reduction.formatted("true"), reduction.formatted("false"));
  }

  @Test
  void aReductionBoundsTheBadEventOnce() {
    assertThat(
            summary(
                untilBad(
                    "hoard(kappa, 1)",
                    "hoard(kappa, 2)",
                    "assuming(safe(kappa))",
                    "alarm(door(kappa, %s))")))
        .isEqualTo("Adv <= Adv[Lock(kappa)]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hoard(kappa, 1) | leaky(kappa) | alarm(door(kappa, %s))
          leaky(kappa) | hoard(kappa, 1) | alarm(door(kappa, %s))
          hoard(kappa, 1) | hoard(kappa + 0 * q, 2) | jumpy(door(kappa, %s))
          excitable(kappa, 1) | excitable(kappa, 2) | jumpy(door(kappa, %s))
          """)
  void theGamesMustAgreeUntilBadAndTheSafeOneNeverGetThere(
      String left, String right, String reduction) {
    bothRefuse(untilBad(left, right, "assuming(safe(kappa))", reduction), "distinguishable");
  }

  @Test
  void aFlagThatTheReductionCannotSeeCountsForNothing() {
    String unseen =
        "assuming(Claim.of(silent(kappa, true), silent(kappa, false)).query(Lock::opens, Domain.bits(kappa)))";
    bothRefuse(
        untilBad("hoard(kappa, 1)", "hoard(kappa, 2)", unseen, "alarm(silent(kappa, %s))"),
        "distinguishable");
  }

  @Test
  void theWitnessMustBeAReductionToSomethingKnown() {
    bothRefuse(
        untilBad(
            "hoard(kappa, 1)",
            "hoard(kappa, 2)",
            "assuming(safe(kappa + 1))",
            "alarm(door(kappa, %s))"),
        "bad-proof");
    bothRefuse(
        untilBad(
            "hoard(kappa, 1)",
            "hoard(kappa, 2)",
            "assuming(vaults(alarm(door(kappa, true)), alarm(door(kappa, false)), kappa))",
            "alarm(door(kappa, %s))"),
        "bad-proof");
  }
}
