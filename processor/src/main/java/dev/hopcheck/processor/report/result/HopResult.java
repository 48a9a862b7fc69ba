package dev.hopcheck.processor.report.result;

import dev.hopcheck.check.Verdict;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    @Nullable StopPlaces stop,
    @Nullable List<String> tooLargeToRun,
    @Nullable Problem error,
    @Nullable Counterexample distinguisher,
    @Nullable AdaptiveAttack adversary,
    @Nullable GamePlaces games) {
  /** Where the classes of the hop's two games begin, outermost first. */
  public record GamePlaces(List<Place> from, List<Place> to) {}

  /** Returns this with the places of its games. */
  public HopResult with(GamePlaces places) {
    return new HopResult(
        number,
        kind,
        from,
        to,
        verdict,
        place,
        proverStopped,
        stop,
        tooLargeToRun,
        error,
        distinguisher,
        adversary,
        places);
  }

  /** Returns this with the parameters of its stop's query under other names. */
  public HopResult withParameters(List<String> names) {
    if (proverStopped == null || stop == null || stop.query() == null) {
      return this;
    }
    StopPlaces.Query query = stop.query();
    // A word after a dot is a field.
    String text =
        Pattern.compile("(?<![.\\w])\\w+")
            .matcher(proverStopped)
            .replaceAll(
                word -> {
                  int index = query.parameters().indexOf(word.group());
                  return Matcher.quoteReplacement(index < 0 ? word.group() : names.get(index));
                });
    return new HopResult(
        number,
        kind,
        from,
        to,
        verdict,
        place,
        text,
        new StopPlaces(
            new StopPlaces.Query(query.name(), names, query.games()),
            stop.at(),
            stop.left(),
            stop.right()),
        tooLargeToRun,
        error == null
            ? null
            : new Problem(
                error.tag(), error.message().replace(proverStopped, text), error.places()),
        distinguisher,
        adversary,
        games);
  }

  public String whyOnlyChecked() {
    return Objects.requireNonNullElse(proverStopped, "the prover is switched off");
  }
}
