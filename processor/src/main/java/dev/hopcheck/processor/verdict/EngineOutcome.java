package dev.hopcheck.processor.verdict;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.check.CheckReport;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.prover.audit.SolverAudit;
import dev.hopcheck.processor.prover.numbers.NumbersCheck;
import dev.hopcheck.processor.prover.search.explain.StopText;
import dev.hopcheck.processor.report.result.Outline;
import dev.hopcheck.processor.report.result.ProofResult;
import dev.hopcheck.processor.report.result.RealNumbers;
import dev.hopcheck.processor.report.result.ReductionCost;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that the engines know about one proof.
 *
 * @param stops by hop number, where and why the prover stopped
 * @param acceptsChecked whether the author is content with "checked"
 */
public record EngineOutcome(
    CheckReport report,
    Map<String, StopText> stops,
    boolean acceptsChecked,
    Optional<Outline> outline,
    Optional<RealNumbers> numbers,
    Optional<SolverAudit> solverAudit,
    List<ReductionCost> costs) {
  public EngineOutcome(
      CheckReport report,
      Map<String, StopText> stops,
      boolean acceptsChecked,
      Optional<Outline> outline) {
    this(report, stops, acceptsChecked, outline, Optional.empty(), Optional.empty(), List.of());
  }

  /** Returns this with a cost for each term of the bound. */
  EngineOutcome costing(List<ReductionCost> all) {
    return new EngineOutcome(report, stops, acceptsChecked, outline, numbers, solverAudit, all);
  }

  /** Returns this with its numbers, or with why it has none. A proof that fails needs neither. */
  EngineOutcome with(NumbersCheck check) {
    if (!report.verdict().passes()) {
      return this;
    }
    return new EngineOutcome(
        report.with(report.bound(), report.error(), check.failures()),
        stops,
        acceptsChecked,
        outline,
        check.numbers().filter(unused -> report.verdict() == Verdict.PROVED),
        solverAudit,
        costs);
  }

  /** Returns this with its audit. If one answer does not stand, no hop keeps its verdict. */
  public EngineOutcome audited(SolverAudit audit) {
    String proof = report.proof();
    EngineOutcome left =
        audit
            .objection()
            .map(why -> "the audit of the solver's answers fails in " + proof + ".smt2, at " + why)
            .map(why -> why + ". This is a fault of Hopcheck's: please report it, with that file")
            .map(why -> failed(proof, Failure.of(Tag.INTERNAL, why)))
            .orElse(this);
    return new EngineOutcome(
        left.report,
        left.stops,
        left.acceptsChecked,
        left.outline,
        left.numbers,
        Optional.of(audit),
        left.costs);
  }

  /** Returns it as plain data. */
  public ProofResult result() {
    return PlainResults.of(this);
  }

  public static EngineOutcome failed(String proof, Failure failure) {
    return of(proof, Verdict.FAILED, failure);
  }

  /** The check ended with no verdict. */
  public static EngineOutcome unfinished(String proof, Failure failure) {
    return of(proof, Verdict.UNKNOWN, failure);
  }

  /** The proof reaches code that it may not, so it was never run. */
  public static EngineOutcome refused(String proof, List<Failure> faults) {
    return of(proof, Verdict.FAILED, faults.toArray(Failure[]::new));
  }

  /** The proof reaches a class file that is not what its source would compile to. */
  public static EngineOutcome outOfDate(String proof, String why) {
    return unfinished(
        proof,
        Failure.of(
            Tag.NOT_CHECKED,
            proof
                + " is not checked: "
                + why
                + "; delete the old classes, and compile all the sources"));
  }

  /** The compilation failed, so the proof was never run. */
  public static EngineOutcome notCompiled(String proof, List<String> misuses) {
    return misuses.isEmpty()
        ? of(proof, Verdict.UNKNOWN, Failure.of(Tag.NOT_CHECKED, "the sources did not compile"))
        : failed(proof, Failure.of(Tag.NOT_CHECKED, String.join("\n", misuses)));
  }

  private static EngineOutcome of(String proof, Verdict verdict, Failure... failure) {
    return new EngineOutcome(
        new CheckReport(
            proof, verdict, List.of(), List.of(), List.of(), CheckReport.EXACT, List.of(failure)),
        Map.of(),
        false,
        Optional.empty());
  }
}
