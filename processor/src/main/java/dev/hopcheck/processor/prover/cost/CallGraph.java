package dev.hopcheck.processor.prover.cost;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.Evidence;
import dev.hopcheck.processor.prover.kernel.FunctionCoupling;
import dev.hopcheck.processor.prover.kernel.GameProduct;
import dev.hopcheck.processor.prover.kernel.JointStep;
import dev.hopcheck.processor.prover.kernel.Location;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.kernel.Step;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Every path of one game, from each location of the induction that the kernel has checked. */
final class CallGraph {
  /**
   * One path through the constructors, or through a query.
   *
   * @param after the state that it leaves
   * @param arrival empty if no query can follow
   */
  record Edge(GameProduct.Turn turn, SymbolicPath path, Value after, Optional<Arrival> arrival) {
    Optional<List<Object>> target() {
      return arrival.map(Arrival::key);
    }
  }

  private final GameProduct product;
  private final Evidence.Simulation evidence;
  private final CostObserver observer;
  private final Map<List<Object>, List<Edge>> edges = new LinkedHashMap<>();
  private final Deque<Location> open = new ArrayDeque<>();
  private List<Edge> start = List.of();

  private CallGraph(GameProduct product, Evidence.Simulation evidence, CostObserver observer) {
    this.product = product;
    this.evidence = evidence;
    this.observer = observer;
  }

  /** It asks the solver only what the search has asked, so the answers are known. */
  static CallGraph of(
      World world,
      ProofObligation obligation,
      Evidence.Simulation evidence,
      CostObserver observer) {
    List<CallGraph> made = new ArrayList<>();
    world.reading(
        evidence.loops(),
        () -> {
          if (world.pausesLoops()) {
            throw new Stop("a loop of the reduction is read turn by turn");
          }
          GameProduct product =
              new GameProduct(
                  world,
                  obligation,
                  evidence.rewrites(),
                  FunctionCoupling.INDEPENDENT,
                  place -> false);
          made.add(new CallGraph(product, evidence, observer).explore());
        });
    return made.get(0);
  }

  private CallGraph explore() {
    List<Queries.Case> queries = product.queries();
    start = follow(product.start(), evidence.opening());
    while (!open.isEmpty()) {
      Location location = open.remove();
      List<Evidence.Round> rounds = at(location.first()).rounds();
      for (int i = 0; i < queries.size(); i++) {
        List<Edge> more = follow(product.ask(location, queries.get(i)), rounds.get(i));
        from(location.first().key()).addAll(more);
      }
    }
    return this;
  }

  private List<Edge> follow(GameProduct.Turn turn, Evidence.Round round) {
    List<SymbolicPath> paths = observer.lastPaths();
    List<Step> steps = product.steps(turn, 0, product.rewrite(turn, 0, round.cuts().get(0)));
    List<JointStep.Outcome> outcomes = JointStep.alone(turn.hypotheses(), steps);
    List<Edge> found = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      Optional<Arrival> arrival = product.arrive(turn, outcomes.get(i));
      if (arrival.isPresent()
          && edges.putIfAbsent(arrival.get().key(), new ArrayList<>()) == null) {
        open.add(new Location(arrival.get(), at(arrival.get()).invariants()));
      }
      found.add(new Edge(turn, paths.get(i), turn.paths().get(0).get(i).state(), arrival));
    }
    return found;
  }

  private Evidence.AtLocation at(Arrival arrival) {
    return Optional.ofNullable(evidence.locations().get(arrival.key()))
        .orElseThrow(() -> new Stop("it reaches a state that has no invariant"));
  }

  List<Edge> start() {
    return start;
  }

  Set<List<Object>> locations() {
    return edges.keySet();
  }

  List<Edge> from(List<Object> location) {
    return requireNonNull(edges.get(location));
  }

  /** Returns the locations that no or more queries lead to. */
  Set<List<Object>> reachedFrom(List<Object> location) {
    Set<List<Object>> reached = new LinkedHashSet<>();
    for (Deque<List<Object>> next = new ArrayDeque<>(List.of(location)); !next.isEmpty(); ) {
      List<Object> one = next.remove();
      if (reached.add(one)) {
        from(one).forEach(edge -> edge.target().ifPresent(next::add));
      }
    }
    return reached;
  }
}
