package dev.hopcheck.processor.prover;

import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.prover.cost.BoundCosts;
import dev.hopcheck.processor.prover.cost.InnerQueries;
import dev.hopcheck.processor.prover.kernel.HopReview;
import dev.hopcheck.processor.prover.kernel.Judgement;
import dev.hopcheck.processor.prover.kernel.Kernel;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.replay.Replay;
import dev.hopcheck.processor.prover.replay.ReplayReport;
import dev.hopcheck.processor.prover.search.CertificateSearch;
import dev.hopcheck.processor.prover.search.SuspectSizes;
import dev.hopcheck.processor.prover.search.explain.ChainOutline;
import dev.hopcheck.processor.prover.search.explain.StopText;
import dev.hopcheck.processor.prover.search.explain.SymbolicRuleText;
import dev.hopcheck.processor.prover.symbolic.bytecode.LargeCounts;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import dev.hopcheck.processor.report.result.Outline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads a theorem, has the search look for a certificate, and gives that to the kernel. */
public final class Prover {
  /** So many sizes are few enough that a product of four is an {@code int}. */
  private static final int FEW_SIZES = 127;

  private Prover() {}

  /**
   * Proves what it can, for groups of every order unless the code needs an order to be an {@code
   * int}. If {@code goals} is false it only reads the bound.
   */
  public static Findings prove(Plan plan, ClassBytes bytes, Solver solver, boolean goals) {
    return prove(plan, bytes, solver, goals, LargeCounts.NONE);
  }

  /** Does the same, for counts that go beyond an {@code int}. */
  public static Findings prove(
      Plan plan, ClassBytes bytes, Solver solver, boolean goals, LargeCounts counts) {
    ClassLoader loader = plan.theorem().getClassLoader();
    boolean everyOrder =
        plan.typedParameters().stream().anyMatch(one -> one.kind() == TheoremParameter.Kind.GROUP);
    Supplier<World> small = () -> new World(solver, bytes, loader, false, counts);
    Findings found;
    try {
      found =
          attempt(
              plan,
              plan.typedParameters(),
              new World(solver, bytes, loader, everyOrder, counts),
              goals);
    } catch (World.OrderMustFit again) {
      solver.work().renew();
      found = attempt(plan, plan.typedParameters(), small.get(), goals);
    }
    List<TheoremParameter> narrow = narrowed(plan);
    if (found.judgement().isPresent() || narrow.equals(plan.typedParameters())) {
      return found;
    }
    // A proof that overflows only at large sizes still has a formula for those that are run.
    solver.work().renew();
    return found.showing(attempt(plan, narrow, small.get(), false), narrow);
  }

  /** Returns the parameters with so few sizes that a proof's products do not overflow. */
  public static List<TheoremParameter> narrowed(Plan plan) {
    return plan.typedParameters().stream().map(one -> one.narrowed(FEW_SIZES)).toList();
  }

  private static Findings attempt(
      Plan plan, List<TheoremParameter> parameters, World world, boolean goals) {
    try {
      return Stop.onRefusal(() -> prove(plan, parameters, world, goals));
    } catch (Stop stop) {
      return Findings.none(
          StopText.of(stop, world), suspects(List.of(stop), plan, world), world.hasEveryOrder());
    }
  }

  private static Findings prove(
      Plan plan, List<TheoremParameter> parameters, World world, boolean goals) {
    Solver solver = world.solver();
    TheoremStatement statement = InnerQueries.read(world, plan.theorem(), parameters);
    CertificateSearch search = new CertificateSearch(world, statement);
    if (goals) {
      search.findEvidence();
    }
    Set<String> suspects = suspects(search.stops().values(), plan, world);

    solver.work().renew();
    Judgement judgement =
        solver.relyingOnAnswers(() -> Kernel.check(world, statement, search.certificate()));

    Agreement agreement =
        goals && judgement.gaps().isEmpty()
            ? new Agreement(Set.of(), true)
            : Agreement.of(world, statement, judgement, plan, parameters);
    SymbolicRuleText ruleText = new SymbolicRuleText(world);
    Optional<BoundFormulas> formulas =
        Optional.of(BoundFormulas.of(judgement.bound(), ruleText))
            .filter(unused -> agreement.totals());
    ChainOutline outline =
        new ChainOutline(
            world.classes(),
            ruleText,
            plan.typedParameters(),
            search.derivations(),
            judgement,
            search.relations(),
            Map.of());
    Optional<Outline> chain = outline.of(statement);
    ReplayReport replay = goals ? Replay.run(world, plan, subjects(judgement)) : ReplayReport.NONE;
    // The stops are worded last, so that nothing else depends on the work that this takes.
    Map<String, StopText> stops = new LinkedHashMap<>();
    if (goals) {
      judgement
          .gaps()
          .forEach(
              (hop, gap) ->
                  stops.put(
                      hop, StopText.of(search.stops().getOrDefault(hop, refused(gap)), world)));
    } else {
      stops.put(Findings.WHOLE, StopText.plain("the prover is switched off"));
    }
    return new Findings(
        Optional.of(judgement),
        agreement,
        stops,
        suspects,
        chain,
        ChainOutline.precondition(statement, world.classes()),
        formulas,
        List.of(),
        replay,
        goals
            ? BoundCosts.of(world, parameters, statement, search.certificate(), judgement.bound())
            : BoundCosts.NONE,
        world.hasEveryOrder());
  }

  /** Returns each game of each hop that is proved. */
  private static List<Replay.Subject> subjects(Judgement judgement) {
    List<Replay.Subject> subjects = new ArrayList<>();
    for (HopReview hop : judgement.hops()) {
      String number = hop.hop().number();
      for (ProofObligation one :
          judgement.proves(number) ? hop.obligations() : List.<ProofObligation>of()) {
        one.goal()
            .games()
            .forEach(
                game ->
                    subjects.add(
                        new Replay.Subject(number, game, one.goal().context(), one.hypotheses())));
      }
    }
    return subjects;
  }

  private static Stop refused(Stop gap) {
    return new Stop(
        "the kernel refuses the proof that the search has found, since " + gap.reason());
  }

  private static Set<String> suspects(Collection<Stop> stops, Plan plan, World world) {
    Set<String> suspects = new LinkedHashSet<>();
    stops.forEach(
        stop -> SuspectSizes.of(stop, plan.typedParameters(), world).ifPresent(suspects::add));
    return suspects;
  }
}
