package dev.hopcheck.processor.prover.cost;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Linear;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Tells the paths that a run can take again and again from those that it takes once: a path that
 * leaves a location for good, or one that needs a counter at a fixed value and moves it on.
 */
final class Amortisation {
  private final CallGraph graph;
  private final Solver solver;
  private final IdentityHashMap<CallGraph.Edge, Tally> costs = new IdentityHashMap<>();
  private final Map<List<Object>, Set<List<Object>>> reached = new HashMap<>();
  private final Map<String, Tally> perQuery = new TreeMap<>();

  /** By location, and by the equation on a counter that they need, paths that are taken once. */
  private final Map<List<Object>, Map<Term, List<CallGraph.Edge>>> counted = new HashMap<>();

  private final Map<List<Object>, Tally> ahead = new HashMap<>();

  private Amortisation(CallGraph graph, Solver solver) {
    this.graph = graph;
    this.solver = solver;
  }

  static GameCost of(CallGraph graph, Solver solver, Function<CallGraph.Edge, Tally> costOf) {
    Amortisation split = new Amortisation(graph, solver);
    for (List<Object> location : graph.locations()) {
      split.reached.put(location, graph.reachedFrom(location));
      graph.from(location).forEach(edge -> split.costs.put(edge, costOf.apply(edge)));
    }
    graph.locations().forEach(split::sort);
    Tally once =
        graph.start().stream()
            .map(edge -> costOf.apply(edge).plus(split.after(edge)))
            .reduce(Tally.NONE, Tally::or);
    return new GameCost(once, split.perQuery);
  }

  private void sort(List<Object> location) {
    List<CallGraph.Edge> loops =
        graph.from(location).stream().filter(edge -> comesBack(location, edge)).toList();
    boolean alone = loops.stream().allMatch(edge -> edge.target().orElseThrow().equals(location));
    Map<Term, List<CallGraph.Edge>> once = new HashMap<>();
    counted.put(location, once);
    for (CallGraph.Edge edge : loops) {
      Optional<Term> equation =
          alone && !costOf(edge).counts().isEmpty() ? onlyAt(edge, loops) : Optional.empty();
      if (equation.isPresent()) {
        once.computeIfAbsent(equation.get(), unused -> new ArrayList<>()).add(edge);
      } else {
        perQuery.merge(edge.turn().method(), costOf(edge), Tally::or);
      }
    }
  }

  private boolean comesBack(List<Object> location, CallGraph.Edge edge) {
    return edge.target()
        .filter(to -> requireNonNull(reached.get(to)).contains(location))
        .isPresent();
  }

  /** Returns the equation of a counter that the path needs, and that never holds again after it. */
  private Optional<Term> onlyAt(CallGraph.Edge edge, List<CallGraph.Edge> loops) {
    List<Term> variables = edge.arrival().orElseThrow().variables();
    for (Term condition : edge.path().conditions()) {
      Term atom = condition.is(Term.Op.NOT) ? condition.argument(0) : condition;
      boolean compares =
          atom.is(Term.Op.AT_MOST_ZERO)
              || (condition.is(Term.Op.EQUAL) && atom.argument(0).sort() == Sort.INT);
      for (Linear line : compares ? Linear.of(atom.argument(0)) : List.<Linear>of()) {
        if (variables.contains(line.variable())
            && line.offset().isFixed()
            && Ints.isConstant(line.slope())) {
          // The negation of x <= 0 begins at x = 1.
          Term equation =
              Logic.equal(atom.argument(0), condition.is(Term.Op.NOT) ? Ints.ONE : Ints.ZERO);
          if (solver.provesRoughly(edge.path().known(), equation)
              && grows(line.variable(), edge, Ints.ONE)
              && loops.stream().allMatch(other -> grows(line.variable(), other, Ints.ZERO))) {
            return Optional.of(equation);
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean grows(Term variable, CallGraph.Edge edge, Term least) {
    Arrival arrival = edge.arrival().orElseThrow();
    Term before = edge.turn().solution().apply(variable);
    return solver.provesRoughly(
        arrival.hypotheses(),
        Ints.atMost(Ints.plus(before, least), arrival.substitution().apply(variable)));
  }

  private Tally costOf(CallGraph.Edge edge) {
    return requireNonNull(costs.get(edge));
  }

  /** Each query pays for the dearest path that can be repeated, so only the excess is added. */
  private Tally excess(CallGraph.Edge edge) {
    return costOf(edge).beyond(perQuery.getOrDefault(edge.turn().method(), Tally.NONE));
  }

  /** Returns the most that the paths which are taken once can add after this one. */
  private Tally after(CallGraph.Edge edge) {
    if (edge.target().isEmpty()) {
      return Tally.NONE;
    }
    List<Object> location = edge.target().get();
    if (!ahead.containsKey(location)) {
      Tally inside = Tally.NONE;
      Tally exit = Tally.NONE;
      for (List<Object> other : requireNonNull(reached.get(location))) {
        if (requireNonNull(reached.get(other)).contains(location)) {
          for (List<CallGraph.Edge> alike : requireNonNull(counted.get(other)).values()) {
            inside = inside.plus(alike.stream().map(this::excess).reduce(Tally.NONE, Tally::or));
          }
          for (CallGraph.Edge next : graph.from(other)) {
            exit = comesBack(other, next) ? exit : exit.or(excess(next).plus(after(next)));
          }
        }
      }
      ahead.put(location, inside.plus(exit));
    }
    return requireNonNull(ahead.get(location));
  }
}
