package dev.hopcheck.processor.report;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.check.Report;
import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.source.Positions;
import dev.hopcheck.proof.Hop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/** Puts an outcome into compiler messages. */
public final class Announcer {
  private final Positions positions;
  private final boolean requireProved;

  public Announcer(Positions positions, boolean requireProved) {
    this.positions = positions;
    this.requireProved = requireProved;
  }

  /** Returns whether the proof lets the build pass. */
  public boolean announce(Outcome outcome) {
    Report report = outcome.report();
    for (Failure failure : report.failures()) {
      print(Diagnostic.Kind.ERROR, failure, failure.site().stream().toList(), report);
    }
    for (Report.HopReport hop : report.hops()) {
      hop.failure()
          .ifPresent(failure -> print(Diagnostic.Kind.ERROR, failure, sites(failure, hop), report));
    }
    if (!report.verdict().passes()) {
      return false;
    }
    boolean checked = report.verdict() == Verdict.CHECKED;
    if (checked && (requireProved || !outcome.acceptsChecked())) {
      explainChecked(outcome);
    }
    if (checked && requireProved) {
      return false;
    }
    int instances = report.instances().size();
    positions.print(
        Diagnostic.Kind.NOTE,
        ("hopcheck: " + report.proof() + " " + report.verdict())
            + (checked ? " on " + instances + (instances == 1 ? " instance" : " instances") : "")
            + (": " + report.describeBound()));
    return true;
  }

  public void error(String proof, String message) {
    positions.print(Diagnostic.Kind.ERROR, message, List.of(), proof);
  }

  /** One message for each reason, however many hops share it. */
  private void explainChecked(Outcome outcome) {
    Failure off = Failure.of(Tag.ONLY_CHECKED, "the prover is switched off");
    Map<Failure, List<Hop>> byReason = new LinkedHashMap<>();
    for (Report.HopReport hop : outcome.report().hops()) {
      if (hop.verdict() == Verdict.CHECKED) {
        Failure stop = outcome.stops().getOrDefault(hop.hop().number(), off);
        byReason.computeIfAbsent(stop, unused -> new ArrayList<>()).add(hop.hop());
      }
    }
    byReason.forEach(
        (stop, hops) -> {
          String numbers = hops.stream().map(Hop::number).collect(joining(", "));
          String message =
              (hops.size() == 1 ? "hop " + numbers + " holds" : "hops " + numbers + " hold")
                  + (" on small instances, and no more is known: " + stop.message())
                  + (requireProved
                      ? ""
                      : "\nTo be content with that, write @GameHop(acceptChecked = true).");
          print(
              requireProved ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING,
              Failure.of(Tag.ONLY_CHECKED, message),
              List.of(hops.get(0).site()),
              outcome.report());
        });
  }

  /** What a hop gets wrong goes on the hop; code that is wrong in any hop gets the error itself. */
  private static List<Site> sites(Failure failure, Report.HopReport hop) {
    boolean aboutTheHop = failure.tag() == Tag.EXCEPTION || failure.tag() == Tag.OUTSIDE_DOMAIN;
    return Stream.concat(
            failure.site().filter(unused -> !aboutTheHop).stream(), Stream.of(hop.hop().site()))
        .toList();
  }

  private void print(Diagnostic.Kind kind, Failure failure, List<Site> sites, Report report) {
    positions.print(kind, failure.tag().on(failure.message()), sites, report.proof());
  }
}
