package dev.hopcheck.processor.report.result;

import dev.hopcheck.check.Verdict;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The result of one hop, over all instances. */
public record HopResult(
    String number,
    String kind,
    String from,
    String to,
    Verdict verdict,
    Place place,
    @Nullable String proverStopped,
    @Nullable List<String> tooLargeToRun,
    @Nullable Problem error,
    @Nullable Counterexample distinguisher,
    @Nullable AdaptiveAttack adversary) {
  public String whyOnlyChecked() {
    return Objects.requireNonNullElse(proverStopped, "the prover is switched off");
  }
}
