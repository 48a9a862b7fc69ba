package dev.hopcheck.processor.prover.cost;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.kernel.Evidence;
import dev.hopcheck.processor.prover.kernel.Goal;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.search.GoalSearch;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Finds the cost of the reduction in one confinement: its layers above the inner game. */
final class ReductionTracer {
  /**
   * A cost, and on how many calls on the JVM it has been tested.
   *
   * @param confined whether the reduction is shown to keep to the inner claim's query bounds
   */
  record Traced(GameCost cost, int testedCalls, boolean confined) {}

  private final World world;
  private final CostParameters parameters;
  private final Map<ProofObligation, Evidence> evidence;
  private final Map<ProofObligation, Supplier<Traced>> known = new HashMap<>();

  ReductionTracer(World world, CostParameters parameters, Map<ProofObligation, Evidence> evidence) {
    this.world = world;
    this.parameters = parameters;
    this.evidence = evidence;
  }

  /** Throws {@link NotPolynomial}, or a {@link Stop} if it derives no cost. */
  Traced of(ProofObligation confinement) {
    return known.computeIfAbsent(confinement, this::attempt).get();
  }

  private Supplier<Traced> attempt(ProofObligation confinement) {
    try {
      Traced traced = traceOrRun(confinement);
      return () -> traced;
    } catch (Stop | NotPolynomial none) {
      return () -> {
        throw none;
      };
    }
  }

  private Traced traceOrRun(ProofObligation confinement) {
    int depth = ((Goal.Confined) confinement.goal()).depth();
    CountCheck check = new CountCheck(world, parameters, confinement, depth);
    boolean confined = evidence.containsKey(confinement);
    // The prover may have run out of work on the very loop that a run shows at once.
    Optional<NotPolynomial> runaway = confined ? Optional.empty() : check.runaway();
    if (runaway.filter(found -> found.site().line() > 0).isPresent()) {
      throw runaway.get();
    }
    List<PathEvent.SchemeCall> schemeSizes = new ArrayList<>();
    GameCost cost;
    try {
      cost = Stop.onRefusal(() -> trace(confinement, depth, schemeSizes::add));
    } catch (Stop stop) {
      NotPolynomial found = (confined ? check.runaway() : runaway).orElseThrow(() -> stop);
      throw found.site().line() > 0
          ? found
          : new NotPolynomial(requireNonNull(found.getMessage()), stop.site().orElse(found.site()));
    }
    return new Traced(cost, check.confirm(cost, schemeSizes), confined);
  }

  private GameCost trace(
      ProofObligation confinement, int depth, Consumer<PathEvent.SchemeCall> schemeSizes) {
    Solver solver = world.solver();
    solver.work().renew();
    CostObserver observer = new CostObserver(solver.work(), parameters, depth);
    world.observe(Optional.of(observer));
    try {
      CallGraph graph = graphOf(confinement, observer);
      solver.renew();
      return Amortisation.of(
          graph,
          solver,
          edge -> {
            List<Term> sizes = OwnTables.of(edge.turn().before().get(0), depth).sizeFacts();
            return new PathCosts(depth, new LoopTurns(solver, parameters, sizes), schemeSizes)
                .of(edge.path())
                .plus(OwnTables.of(edge.after(), depth).added());
          });
    } finally {
      world.observe(Optional.empty());
    }
  }

  /** Where the confinement is not shown, any invariant under which the game runs will do. */
  private CallGraph graphOf(ProofObligation confinement, CostObserver observer) {
    if (evidence.get(confinement) instanceof Evidence.Simulation given) {
      return CallGraph.of(world, confinement, given, observer);
    }
    Goal goal = confinement.goal();
    ProofObligation runs = confinement.with(new Goal.NeverBad(goal.games(), goal.context(), 0));
    Evidence found = GoalSearch.find(world, runs).evidence();
    return CallGraph.of(world, runs, (Evidence.Simulation) found, observer);
  }
}
