package dev.hopcheck.processor.report;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.processor.report.result.Place;
import dev.hopcheck.processor.report.result.Problem;
import dev.hopcheck.processor.report.result.ProofResult;
import dev.hopcheck.processor.report.result.RealNumbers;
import dev.hopcheck.processor.source.Positions;
import java.nio.file.Path;
import java.util.List;
import javax.tools.Diagnostic;

/** Puts a result into compiler messages. */
public final class CompilerMessages {
  private final Positions positions;
  private final boolean requireProved;

  public CompilerMessages(Positions positions, boolean requireProved) {
    this.positions = positions;
    this.requireProved = requireProved;
  }

  /** Returns whether the proof lets the build pass. */
  public boolean announce(ProofResult result) {
    result.problems().forEach(problem -> print(Diagnostic.Kind.ERROR, problem, result));
    result.costWarnings().forEach(one -> print(Diagnostic.Kind.MANDATORY_WARNING, one, result));
    boolean checked = result.verdict() == Verdict.CHECKED;
    if (result.verdict() != Verdict.PROVED && (requireProved || !result.acceptsChecked())) {
      // The message about an earlier compilation's proof has no line to stand on.
      String about =
          positions.fileOf(result.proof()).isPresent() ? "" : "in " + result.proof() + ", ";
      // Unlike a plain warning, a mandatory one is shown with -nowarn too.
      for (Problem doubt : result.doubts()) {
        String advice =
            requireProved ? "" : "\nTo be content with that, write @GameHop(acceptChecked = true).";
        print(
            requireProved ? Diagnostic.Kind.ERROR : Diagnostic.Kind.MANDATORY_WARNING,
            new Problem(doubt.tag(), about + doubt.message() + advice, doubt.places()),
            result);
      }
    }
    if (!result.verdict().passes() || (checked && requireProved)) {
      return false;
    }
    int instances = result.instances().size();
    String precondition = result.outline() == null ? null : result.outline().precondition();
    positions.print(
        Diagnostic.Kind.NOTE,
        ("hopcheck: " + result.proof() + " " + result.verdict())
            + (checked ? " on " + instances + (instances == 1 ? " instance" : " instances") : "")
            + (precondition == null ? "" : " where " + precondition)
            + (": " + result.summary()));
    if (result.numbers() != null) {
      for (RealNumbers.Figures one : result.numbers().entries()) {
        positions.print(
            Diagnostic.Kind.NOTE,
            "hopcheck: " + result.proof() + " at " + one.place() + ": " + one.summary());
      }
    }
    noteUnknownCosts(result);
    Integer audited = result.auditedAnswers();
    if (audited != null) {
      positions.print(
          Diagnostic.Kind.NOTE,
          ("hopcheck: audited " + audited + (audited == 1 ? " answer" : " answers"))
              + (" of the solver for " + result.proof()));
    }
    return true;
  }

  /** Where the prover has stopped, the verdict says so already. */
  private void noteUnknownCosts(ProofResult result) {
    if (result.verdict() != Verdict.PROVED
        || result.outline() == null
        || result.outline().parameters().isEmpty()) {
      return;
    }
    result.bound().stream()
        .filter(
            use ->
                use.cost() != null
                    && use.cost().unknown() != null
                    && use.cost().notPolynomial() == null)
        .map(use -> use.assumption() + ": " + requireNonNull(use.cost()).unknown())
        .distinct()
        .forEach(
            why ->
                positions.print(
                    Diagnostic.Kind.NOTE,
                    "hopcheck: in "
                        + result.proof()
                        + ", no cost is derived for the reduction to "
                        + why));
  }

  /** Says where the reports are. */
  public void point(Path index) {
    Path here = Path.of("").toAbsolutePath();
    Path there = index.toAbsolutePath().normalize();
    positions.print(
        Diagnostic.Kind.NOTE,
        "hopcheck: the reports are in "
            + (there.startsWith(here) ? here.relativize(there) : there));
  }

  public void error(String proof, String message) {
    positions.print(Diagnostic.Kind.ERROR, message, List.of(), proof);
  }

  private void print(Diagnostic.Kind kind, Problem problem, ProofResult result) {
    positions.print(
        kind, problem.text(), problem.places().stream().map(Place::site).toList(), result.proof());
  }
}
