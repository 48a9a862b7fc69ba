package dev.hopcheck.processor.verdict;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.check.Harness;
import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.check.CheckReport;
import dev.hopcheck.internal.check.Checker;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.internal.proof.HintedNotes;
import dev.hopcheck.internal.proof.InferredCounts;
import dev.hopcheck.internal.proof.Theorems;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.load.ProofLoader;
import dev.hopcheck.processor.prover.Findings;
import dev.hopcheck.processor.prover.Prover;
import dev.hopcheck.processor.prover.audit.SolverAudit;
import dev.hopcheck.processor.prover.cost.BoundCosts;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.numbers.NumbersCheck;
import dev.hopcheck.processor.prover.numbers.NumbersRequest;
import dev.hopcheck.processor.prover.search.CounterModels;
import dev.hopcheck.processor.prover.search.explain.StopText;
import dev.hopcheck.proof.Hop;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Takes one compiled proof through both engines, which guard each other. */
final class TwoEngineCheck {
  /** A hop that the prover has accepted cannot fail in these ways. */
  private static final Set<Tag> REFUTATIONS =
      EnumSet.of(Tag.DISTINGUISHABLE, Tag.BOUND_TOO_SMALL, Tag.OUTSIDE_DOMAIN, Tag.QUERY_BOUND);

  private final ProofLoader loader;
  private final ClassBytes bytes;
  private final EngineOptions options;
  private final CheckWatchdog watchdog;
  private @Nullable Future<Findings> proving;
  private volatile List<Solver.Refutation> reliedOn = List.of();
  private volatile Optional<InferredCounts.Source> inferred = Optional.empty();
  private volatile Optional<NumbersCheck> numbers = Optional.empty();

  TwoEngineCheck(
      ProofLoader loader, ClassBytes bytes, EngineOptions options, CheckWatchdog watchdog) {
    this.watchdog = watchdog;
    this.loader = loader;
    this.bytes = bytes;
    this.options = options;
  }

  EngineOutcome run(String proof) {
    try {
      Plan plan = planOf(proof, loader);
      boolean namesNumbers = NumbersRequest.of(plan).isPresent();
      EngineOutcome checked = withCosts(checkWithCounts(plan), plan);
      EngineOutcome outcome = namesNumbers ? checked.with(numbers.orElseThrow()) : checked;
      return options.audit() ? outcome.audited(SolverAudit.of(reliedOn)) : outcome;
    } catch (Refusal refusal) {
      return EngineOutcome.failed(proof, Failure.of(refusal));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return EngineOutcome.failed(
          proof,
          Failure.of(Tag.INTERNAL, "the check broke down, which is a fault of Hopcheck's: " + e));
    }
  }

  /** A proof that leaves a query bound to the prover fails at once, and then waits for it. */
  private EngineOutcome checkWithCounts(Plan plan) {
    InferredCounts counts = InferredCounts.of(plan.theorem());
    EngineOutcome outcome = check(plan);
    if (!counts.wasMissed()) {
      return outcome;
    }
    Findings unused = findings(plan);
    inferred.ifPresent(counts::takeFrom);
    return check(plan);
  }

  private EngineOutcome withCosts(EngineOutcome outcome, Plan plan) {
    List<CheckReport.BoundTerm> bound = outcome.report().bound();
    // A theorem with no parameters may have done without the prover, and its costs are constants.
    return bound.isEmpty()
        ? outcome
        : outcome.costing(
            proving == null
                ? BoundCosts.NONE.matching(
                    bound, false, "the prover is not run on a theorem with no parameters")
                : findings(plan).costsOf(bound));
  }

  private Plan planOf(String proof, ProofLoader from) throws ReflectiveOperationException {
    Method harness = from.loadClass(Theorems.harnessName(proof)).getDeclaredMethod("harness");
    return Plan.of((Harness) requireNonNull(Calls.open(harness).invoke(null)))
        .within(options.limits());
  }

  /** The prover has classes of its own, so that neither engine sees how far the other has come. */
  private Future<Findings> startProver(Plan plan) {
    if (proving == null) {
      proving = watchdog.start(() -> prove(plan.theorem().getName()));
    }
    return proving;
  }

  private Findings prove(String proof) {
    try (ProofLoader twin = loader.twin()) {
      Solver solver =
          new Solver(Solver.QUESTIONS, options.limits().of(Limit.PROVER_WORK), CounterModels::find);
      Plan plan = planOf(proof, twin);
      numbers =
          NumbersRequest.of(plan)
              .map(request -> NumbersCheck.run(request, plan, bytes, solver, options.prover()));
      Findings found =
          numbers
              .map(NumbersCheck::findings)
              .orElseGet(() -> Prover.prove(plan, bytes, solver, options.prover()));
      inferred = InferredCounts.of(plan.theorem()).source();
      if (options.audit()) {
        reliedOn = solver.reliedOn();
      }
      return found;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private Findings findings(Plan plan) {
    try {
      return startProver(plan).get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal(Tag.NOT_CHECKED, "the build was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    }
  }

  private EngineOutcome check(Plan plan) {
    // A proof with no parameters needs the prover only where the exhaustive checker meets a limit.
    if (!plan.parameters().isEmpty()) {
      Future<Findings> unused = startProver(plan);
    }
    List<Instance> ran = new ArrayList<>();
    CheckReport report =
        Checker.check(
            plan, hop -> findings(plan).proves(hop), () -> !findings(plan).isComplete(), ran::add);
    boolean content = requireNonNull(plan.theorem().getAnnotation(GameHop.class)).acceptChecked();
    if (plan.parameters().isEmpty()) {
      // A hop that rests on the prover may rest on an assumption that only it has recognised.
      boolean leans = report.hops().stream().anyMatch(hop -> !hop.unfinished().isEmpty());
      return new EngineOutcome(
          withHints(leans ? withFormulas(report, findings(plan), report.failures()) : report, plan),
          Map.of(),
          content,
          Outlines.of(plan, report, Optional.empty()));
    }
    Findings found = findings(plan).after(ran);
    if (report.verdict().passes() && !found.isComplete()) {
      report = attackAt(found.suspects(), plan).orElse(report);
    }
    if (report.verdict() == Verdict.PROVED && !found.isComplete()) {
      // The prover stopped at a hop that only larger sizes have.
      report = report.onlyChecked();
    }
    Map<String, StopText> stops = new HashMap<>();
    List<Failure> failures = new ArrayList<>(report.failures());
    for (CheckReport.HopReport hop : report.hops()) {
      String number = hop.hop().number();
      if (hop.verdict() == Verdict.CHECKED
          || (hop.verdict() == Verdict.UNKNOWN && found.stops().containsKey(number))) {
        stops.put(number, found.reasonFor(number));
      } else if (hop.failure().filter(one -> REFUTATIONS.contains(one.tag())).isPresent()
          && found.proves(number)) {
        failures.add(
            Failure.of(
                Tag.INTERNAL,
                "the prover accepts hop "
                    + number
                    + ", and the exhaustive checker refutes it. Unless a listed instance breaks a"
                    + " promise of its interface, this is a fault of Hopcheck's: please report it"));
      }
    }
    return new EngineOutcome(
        withFormulas(report, found, failures),
        stops,
        content,
        Outlines.of(plan, report, found.outline())
            .map(outline -> found.everyOrder() ? outline.atEveryOrder() : outline)
            .map(outline -> found.precondition().map(outline::given).orElse(outline)));
  }

  /**
   * The exhaustive checker reads no coupling, and only tests an invariant. So the prover is asked
   * even about a hop that needs no hint.
   */
  private CheckReport withHints(CheckReport report, Plan plan) {
    List<Failure> failures = new ArrayList<>(report.failures());
    for (CheckReport.HopReport one : report.hops()) {
      Hop hop = one.hop();
      if (options.prover()
          && one.verdict().passes()
          && !HintedNotes.hintsOf(hop).isEmpty()
          && !findings(plan).proves(hop.number())) {
        failures.add(
            new Failure(
                Tag.WRONG_HINT,
                "hop "
                    + hop.number()
                    + " holds, but is not shown by its hints, so mend or drop them: "
                    + findings(plan).reasonFor(hop.number()).message(),
                Optional.empty(),
                Optional.of(new Site(hop.className(), hop.line()))));
      }
    }
    return report.with(report.bound(), report.error(), failures);
  }

  /** Puts in the prover's bound, if it has one, and holds the author's claim to that too. */
  private static CheckReport withFormulas(
      CheckReport report, Findings found, List<Failure> others) {
    List<Failure> failures = new ArrayList<>(others);
    failures.addAll(found.replay().mismatches());
    // With formulas, this says more than the objection of one instance.
    found
        .objection()
        .ifPresent(
            objection -> {
              boolean refuted = failures.removeIf(one -> one.tag() == Tag.UNSUPPORTED_CLAIM);
              failures.add(
                  refuted
                      ? objection
                      : objection.reworded(
                          objection.message()
                              + ", and the prover cannot show that the claim allows for that at every size"));
            });

    return found.bound().isPresent()
        ? report.with(found.bound().get(), found.error(), failures)
        : report.with(report.bound(), report.error(), failures);
  }

  /** Runs the sizes of the solver's counter-models. One that is too large to run shows nothing. */
  private static Optional<CheckReport> attackAt(Set<String> suspects, Plan plan) {
    Limits small = plan.limits().shareOfWork(30);
    return suspects.stream()
        .map(sizes -> Checker.check(plan.at(List.of(sizes)).within(small), hop -> false))
        // There is no instance at sizes that the theorem's constructor refuses.
        .filter(report -> report.verdict() == Verdict.FAILED && !report.instances().isEmpty())
        .findFirst();
  }
}
