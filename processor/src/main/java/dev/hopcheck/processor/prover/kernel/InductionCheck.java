package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The induction on the number of queries, in one pass: the constructors establish the invariant of
 * each location that they reach, and each query keeps them all. If the answers agree throughout, no
 * adversary tells the games apart, but by the bad events that they leave out.
 */
final class InductionCheck {
  private final Solver solver;
  private final boolean pauses;
  private final FunctionCoupling functions;
  private final GameProduct product;
  private final Evidence.Simulation evidence;
  private final HiddenCollisions collisions;
  private final Set<List<Object>> reached = new HashSet<>();
  private final Deque<Location> open = new ArrayDeque<>();
  private final Map<BadEventBudget.Bill, Set<List<Object>>> bills = new LinkedHashMap<>();

  /**
   * The sorts of the keys of cells that bad events rest on, and of cells that couplings pass on.
   */
  private final Set<List<Sort>> freshKeys = new HashSet<>();

  private final Set<List<Sort>> strayKeys = new HashSet<>();

  private InductionCheck(World world, ProofObligation obligation, Evidence.Simulation evidence) {
    this.solver = world.solver();
    this.pauses = world.pausesLoops();
    this.evidence = evidence;
    this.collisions = new HiddenCollisions(solver);
    this.functions =
        FunctionCoupling.of(
                evidence.functions(), formula -> solver.proves(obligation.hypotheses(), formula))
            .orElseThrow(() -> new Stop("a random function cannot be read off those others"));
    this.product =
        new GameProduct(
            world,
            obligation,
            evidence.rewrites(),
            functions,
            place -> !evidence.spared().contains(place));
  }

  /** Returns normally only if the evidence shows the obligation. */
  static void run(World world, ProofObligation obligation, Evidence.Simulation evidence) {
    world.reading(
        evidence.loops(), () -> new InductionCheck(world, obligation, evidence).check(obligation));
  }

  private void check(ProofObligation obligation) {
    List<Queries.Case> claimed = product.queries();
    play(product.start(), evidence.opening());
    while (!open.isEmpty()) {
      Location location = open.remove();
      List<Queries.Case> queries = location.takes(claimed);
      List<Evidence.Round> rounds = at(location.first()).rounds();
      if (rounds.size() != queries.size()) {
        throw new Stop("the evidence does not cover every query");
      }
      for (int i = 0; i < queries.size(); i++) {
        play(product.ask(location, queries.get(i)), rounds.get(i));
      }
    }
    if (!Collections.disjoint(freshKeys, strayKeys)) {
      throw new Stop("a coupling may pass on a value that a bad event rests on");
    }
    QueryBounds<Term> bounds = obligation.goal().context().bounds();
    product
        .error()
        .ifPresent(
            error ->
                new BadEventBudget(solver, collisions.charge(bills))
                    .check(
                        evidence.charges(),
                        obligation.hypotheses(),
                        pauses ? TurnCounters.steps(bounds, evidence.mostTurns()) : bounds,
                        error));
  }

  private void play(GameProduct.Turn turn, Evidence.Round round) {
    if (pauses && !TurnCounters.keepsTo(evidence.mostTurns(), turn, solver)) {
      throw new Stop("a loop may have more turns than the evidence says");
    }
    collisions.note(turn, round);
    List<List<Step>> steps = new ArrayList<>();
    for (int side = 0; side < turn.paths().size(); side++) {
      steps.add(product.steps(turn, side, product.rewrite(turn, side, round.cuts().get(side))));
    }
    Set<List<Object>> next = bills.computeIfAbsent(product.bill(turn), bill -> new HashSet<>());
    for (JointStep.Outcome outcome :
        steps.size() == 1
            ? JointStep.alone(turn.hypotheses(), steps.get(0))
            : couple(turn, steps, round.cases())) {
      product.arrive(turn, outcome).ifPresent(arrival -> next.add(enter(arrival)));
    }
  }

  private List<JointStep.Outcome> couple(
      GameProduct.Turn turn, List<List<Step>> steps, Evidence.CaseTree cases) {
    JointStep step = new JointStep(solver, turn.hypotheses(), steps.get(0), steps.get(1));
    if (product.error().isPresent()) {
      List<Term> stored =
          turn.before().stream().flatMap(state -> GamePath.termsOf(state).stream()).toList();
      SharedCells.strayCells(
              step, cases, List.of(), Term.subterms(functions.substitution().all(stored)))
          .forEach(cell -> strayKeys.add(Term.sorts(FunctionDefinition.key(cell))));
      turn.omitted().stream()
          .flatMap(List::stream)
          .flatMap(SharedCells::freshKeys)
          .forEach(freshKeys::add);
    }
    return step.check(cases);
  }

  private List<Object> enter(Arrival arrival) {
    List<Invariant> invariants = at(arrival).invariants();
    if (!solver.provesAll(
        arrival.hypotheses(), invariants.stream().map(one -> one.goal(arrival)).toList())) {
      throw new Stop("an invariant may not hold");
    }
    if (!solver.provesAll(arrival.hypotheses(), arrival.ranges())) {
      throw new Stop("a stored number may not fit its type");
    }
    if (reached.add(arrival.key())) {
      open.add(new Location(arrival, invariants));
    }
    return arrival.key();
  }

  private Evidence.AtLocation at(Arrival arrival) {
    Evidence.AtLocation found = evidence.locations().get(arrival.key());
    if (found == null) {
      throw new Stop("the games reach states that have no invariant");
    }
    return found;
  }
}
