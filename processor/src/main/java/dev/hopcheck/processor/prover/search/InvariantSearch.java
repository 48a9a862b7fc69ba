package dev.hopcheck.processor.prover.search;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.BadEventBudget;
import dev.hopcheck.processor.prover.kernel.Caches;
import dev.hopcheck.processor.prover.kernel.Cut;
import dev.hopcheck.processor.prover.kernel.Evidence;
import dev.hopcheck.processor.prover.kernel.GameProduct;
import dev.hopcheck.processor.prover.kernel.Goal;
import dev.hopcheck.processor.prover.kernel.HiddenCollisions;
import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.kernel.JointStep;
import dev.hopcheck.processor.prover.kernel.Location;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.kernel.QueryCounters;
import dev.hopcheck.processor.prover.kernel.StatePattern;
import dev.hopcheck.processor.prover.kernel.Step;
import dev.hopcheck.processor.prover.kernel.TurnCounters;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at an obligation. It guesses an invariant for each pair of state patterns that the
 * games can reach together, and weakens them until every query keeps them all.
 */
final class InvariantSearch {
  private static final int MOST_LOCATIONS = 150;
  private static final int FREE_GUESSES = 2_000;

  /** How one call went when it was last made. */
  private record Played(
      GameProduct.Turn turn,
      Evidence.Round round,
      BadEventBudget.Bill bill,
      Set<List<Object>> next) {}

  private final World world;
  private final Solver solver;
  private final ProofObligation obligation;
  private final RuleChoice choice;
  private final Set<Object> spared;
  private final QueryBounds<Term> bounds;
  private final GameProduct product;
  private final List<SideObservations> sides;
  private final CouplingSearch couplings;
  private final AttemptHints hints;
  private final Map<List<Object>, Location> locations = new LinkedHashMap<>();
  private final Map<List<Object>, LiveGuesses> alive = new HashMap<>();
  private final Set<List<Object>> open = new LinkedHashSet<>();
  private final Map<List<Object>, List<Played>> calls = new LinkedHashMap<>();
  private Rates rates = Rates.FIRST;
  private Rates needed = Rates.FIRST;
  private int progress;
  private boolean misfit;
  private Optional<StopContext.Asked> current = Optional.empty();
  private boolean sawTables;
  private @Nullable CellPairs cells;

  InvariantSearch(
      World world, ProofObligation obligation, RuleChoice choice, BadEventSearch.Places places) {
    this.world = world;
    this.solver = world.solver();
    this.obligation = obligation;
    this.choice = choice;
    this.spared = places.spared();
    this.bounds = obligation.goal().context().bounds();
    this.product =
        new GameProduct(
            world, obligation, choice.rewrites(), choice.functions(), places::leavesOut);
    this.sides = product.games().stream().map(game -> new SideObservations(game.side())).toList();
    this.couplings = new CouplingSearch(choice.opening());
    this.hints =
        new AttemptHints(
            world,
            obligation,
            choice.functions().substitution(),
            product,
            () ->
                new GameProduct(
                    world, obligation, choice.rewrites(), choice.functions(), places::leavesOut));
  }

  SideObservations side(int index) {
    return sides.get(index);
  }

  /** Returns the pairs of cells that it will note from now on. */
  CellPairs notingCells() {
    cells = new CellPairs();
    return cells;
  }

  /** Returns how far it got: through how many queries, with all hints intact. */
  int progress() {
    return hints.progress().orElse(2 * progress + (misfit ? 0 : 2));
  }

  boolean sawTables() {
    return sawTables;
  }

  /** Returns how many couplings the constructors' draws have. */
  int openings() {
    return couplings.openings();
  }

  /** Returns the invariants that are left, for the reader. */
  Relation relation() {
    return new Relation(
        obligation.goal().games(),
        PauseGuesses.betweenQueries(locations.values()),
        !choice.functions().definitions().isEmpty());
  }

  Evidence.Simulation run() {
    while (true) {
      try {
        induct();
        hints.requireAll();
        Term turns = world.pausesLoops() ? mostTurns() : Ints.ZERO;
        return evidence(
            product.error().map(error -> charges(error, turns)).orElse(List.of()), turns);
      } catch (Stop stop) {
        if (needed.equals(rates) || solver.isSpent()) {
          // A rule that does not fit the games says less than a hint that is not shown.
          misfit =
              !obligation.advice().hints().isEmpty()
                  && stop.site().isEmpty()
                  && StopContext.disagreementOf(stop).isEmpty();
          throw hints.blame(stop.in(context(StopContext.disagreementOf(stop))));
        }
      }
      rates = needed;
    }
  }

  private StopContext context(Optional<StopContext.Disagreement> paths) {
    return new StopContext(
        obligation,
        choice,
        product,
        world.summarisedLoops(),
        List.copyOf(locations.values()),
        current,
        paths,
        Optional.empty());
  }

  private Term mostTurns() {
    List<GameProduct.Turn> steps =
        calls.values().stream().flatMap(List::stream).map(Played::turn).toList();
    return PauseGuesses.mostTurns(steps, Guesses.landmarks(obligation.goal()), solver);
  }

  private List<BadEventBudget.Charge> charges(Ratio error, Term turns) {
    Map<BadEventBudget.Bill, Set<List<Object>>> bills = new LinkedHashMap<>();
    calls.values().stream()
        .flatMap(List::stream)
        .forEach(
            call ->
                bills.computeIfAbsent(call.bill(), bill -> new HashSet<>()).addAll(call.next()));
    HiddenCollisions collisions = new HiddenCollisions(solver);
    calls.values().stream()
        .flatMap(List::stream)
        .forEach(call -> collisions.note(call.turn(), call.round()));
    return new ChargeSearch(
            new BadEventBudget(solver, collisions.charge(bills)),
            rates,
            world.pausesLoops() ? TurnCounters.steps(bounds, turns) : bounds)
        .within(error, obligation.hypotheses());
  }

  private Evidence.Simulation evidence(List<BadEventBudget.Charge> charges, Term turns) {
    Function<List<Object>, List<Evidence.Round>> rounds =
        key -> requireNonNull(calls.get(key)).stream().map(Played::round).toList();
    Map<List<Object>, Evidence.AtLocation> found = new LinkedHashMap<>();
    locations.forEach(
        (key, location) ->
            found.put(key, new Evidence.AtLocation(location.invariants(), rounds.apply(key))));
    return new Evidence.Simulation(
        world.summarisedLoops(),
        choice.rewrites(),
        choice.functions().definitions(),
        spared,
        rounds.apply(BadEventBudget.START).get(0),
        found,
        charges,
        turns);
  }

  private void induct() {
    locations.clear();
    open.clear();
    calls.clear();
    hints.reset();
    current = Optional.empty();
    List<Queries.Case> claimed = product.queries();
    calls.put(BadEventBudget.START, List.of(play(product.start(), "")));
    while (!open.isEmpty()) {
      List<Object> key = open.iterator().next();
      open.remove(key);
      List<Queries.Case> queries = requireNonNull(locations.get(key)).takes(claimed);
      List<Played> played = new ArrayList<>();
      calls.put(key, played);
      for (int i = 0; i < queries.size() && !open.contains(key); i++) {
        Queries.Case query = queries.get(i);
        current = Optional.of(new StopContext.Asked(requireNonNull(locations.get(key)), query));
        Location location = requireNonNull(locations.get(key));
        try {
          played.add(play(product.ask(location, query), query.method().getName()));
        } catch (Stop stop) {
          noteCells(location, queries.subList(i + 1, queries.size()));
          throw stop;
        }
        progress++;
        current = Optional.empty();
      }
    }
  }

  /** A map is best worked out from all queries, so those that a failure cut off are seen too. */
  private void noteCells(Location location, List<Queries.Case> queries) {
    for (int i = 0; cells != null && i < queries.size() && !solver.isSpent(); i++) {
      try {
        Played unused =
            play(product.ask(location, queries.get(i)), queries.get(i).method().getName());
      } catch (Stop another) {
        // Its cells were noted before it stopped.
      }
    }
  }

  private Played play(GameProduct.Turn turn, String query) {
    List<List<Cut>> cuts = new ArrayList<>();
    List<List<Step>> steps = new ArrayList<>();
    List<List<GamePath>> read = new ArrayList<>();
    for (int side = 0; side < sides.size(); side++) {
      List<GamePath> paths = turn.paths().get(side);
      cuts.add(
          CutSearch.along(
              paths.stream().flatMap(path -> path.terms().stream()).toList(),
              formula -> solver.proves(turn.hypotheses(), formula)));
      sides.get(side).seeWritten(paths);
      Caches rewritten = product.rewrite(turn, side, cuts.get(side));
      sides.get(side).seeRewritten(rewritten.moves(), turn.from().isEmpty());
      read.add(rewritten.moves());
      steps.add(product.steps(turn, side, rewritten));
      sides.get(side).seeSteps(steps.get(side));
    }
    if (cells != null && turn.from().isEmpty()) {
      cells.seeFirstStates(steps.get(0), steps.get(1));
    } else if (cells != null) {
      Substitution defined = choice.functions().substitution();
      cells.see(
          read.get(0),
          read.get(1),
          turn.hypotheses(),
          conditions -> !solver.proves(defined.all(conditions), Logic.FALSE));
    }
    BadEventBudget.Bill bill = product.bill(turn);
    List<JointStep.Outcome> outcomes = new ArrayList<>();
    Evidence.CaseTree cases = Evidence.Coupled.ALONE;
    if (steps.size() == 1) {
      outcomes.addAll(JointStep.alone(turn.hypotheses(), steps.get(0)));
    } else {
      CouplingWishes wishes = hints.wishes(turn, current, cuts);
      try {
        cases = couplings.split(solver, turn, steps, query, wishes, outcomes);
      } finally {
        wishes
            .unmet()
            .ifPresent(
                unmet -> hints.lose(unmet, Optional.empty(), context(Optional.empty()), progress));
      }
    }
    Set<List<Object>> next = new HashSet<>();
    for (JointStep.Outcome outcome : outcomes) {
      Optional<Arrival> arrival = product.arrive(turn, outcome);
      if (arrival.isPresent()) {
        next.add(enter(arrival.get(), turn.from()));
        hints
            .invariants()
            .keep(arrival.get(), requireNonNull(locations.get(arrival.get().key())).invariants())
            .ifPresent(
                lost ->
                    hints.lose(
                        lost,
                        arrival,
                        context(
                            Optional.of(
                                new StopContext.Disagreement(
                                    turn, steps, couplings.caseOf(outcome)))),
                        progress));
      }
    }
    return new Played(turn, new Evidence.Round(cuts, cases), bill, next);
  }

  /** Drops every guess that is not shown to hold on arrival. */
  private List<Object> enter(Arrival arrival, Optional<Location> from) {
    measure(arrival, from.isEmpty());
    Location known = locations.get(arrival.key());
    if (known == null) {
      alive.put(arrival.key(), guess(arrival, from));
    }
    LiveGuesses live = requireNonNull(alive.get(arrival.key()));
    if (known == null || live.weaken(arrival)) {
      locations.put(
          arrival.key(), new Location(known == null ? arrival : known.first(), live.tightest()));
      open.add(arrival.key());
    }
    return arrival.key();
  }

  /** Notes how fast the tables and the count of inner queries grow, where that matters. */
  private void measure(Arrival arrival, boolean atFirst) {
    if (product.error().isPresent()) {
      for (StatePattern.Slot table : arrival.tables()) {
        needed = needed.allowing(table.content().writes().size(), atFirst);
      }
    }
    for (Term count : innerQueries(arrival)) {
      needed =
          needed.allowing(Ints.constant(arrival.substitution().apply(count)).intValue(), atFirst);
    }
  }

  private List<Term> innerQueries(Arrival arrival) {
    return product.games().get(0).counts(arrival.patterns().get(0));
  }

  private LiveGuesses guess(Arrival first, Optional<Location> from) {
    if (locations.size() == MOST_LOCATIONS) {
      throw new Stop(
          "the state keeps changing its shape, as a growing list does; keep it in a HashSet or a HashMap");
    }
    List<Term> asked = bounds.counters().stream().map(QueryCounters::variable).toList();
    Set<Term> landmarks = Guesses.landmarks(obligation.goal());
    List<Invariant> guesses = new ArrayList<>(Guesses.from(first, landmarks, asked));
    if (world.pausesLoops()) {
      guesses.addAll(PauseGuesses.from(first, landmarks, product));
    }
    if (product.error().isPresent()) {
      List<Term> steps =
          world.pausesLoops() ? List.of(QueryCounters.variable(TurnCounters.STEPS)) : asked;
      first
          .tables()
          .forEach(table -> guesses.addAll(rates.of(Table.sizeOf(table.base().members()), steps)));
    }
    innerQueries(first).forEach(count -> guesses.addAll(rates.of(count, asked)));
    if (obligation.goal() instanceof Goal.Confined confined) {
      for (Term limit : Rates.shares(confined.inner().bounds().most().values(), bounds.most())) {
        innerQueries(first)
            .forEach(count -> guesses.add(new Invariant.Holds(Ints.atMost(count, limit))));
      }
    }
    List<Invariant> stated = new ArrayList<>();
    AbstractionGuesses.of(obligation).stream()
        .flatMap(given -> given.formulas(world, obligation, first.patterns()).stream())
        .forEach(one -> stated.add(new Invariant.Holds(one)));
    stated.addAll(hints.invariants().guesses(first));
    guesses.addAll(stated);
    guesses.addAll(Images.from(first));
    sawTables |= !first.tables().isEmpty();
    if (choice.furtherGuesses()) {
      guesses.addAll(Images.further(first));
      guesses.addAll(CountedEntries.from(first));
      from.ifPresent(before -> guesses.addAll(InheritedGuesses.from(before, first)));
    }
    // They grow with the square of the state, and most never reach the solver to be counted there.
    solver.work().spend(Math.max(0, guesses.size() - FREE_GUESSES));
    return new LiveGuesses(solver, first, guesses, Set.copyOf(stated));
  }
}
