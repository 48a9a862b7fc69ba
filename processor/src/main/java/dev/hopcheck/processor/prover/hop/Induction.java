package dev.hopcheck.processor.prover.hop;

import dev.hopcheck.processor.prover.logic.Equations;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.rule.BadEvents;
import dev.hopcheck.processor.prover.rule.Functions;
import dev.hopcheck.processor.prover.rule.Sharing;
import dev.hopcheck.processor.prover.rule.StatePattern;
import dev.hopcheck.processor.prover.search.Guess;
import dev.hopcheck.processor.prover.search.Guesses;
import dev.hopcheck.processor.prover.search.Rates;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One attempt at a task, by induction on the number of queries. It keeps an invariant for each pair
 * of state patterns that the games can reach together, and weakens them until every query keeps
 * them all. If the answers agreed throughout, no adversary can tell the games apart.
 */
final class Induction {
  private static final int MOST_LOCATIONS = 150;

  /** The number of queries so far, which only a bounded claim counts. */
  private static final Term ASKED =
      Symbol.within(Name.root("asked"), Symbol.Role.VARIABLE, Interval.LENGTH).apply();

  private final Task task;
  private final Solver solver;
  private final Optional<Term> bound;
  private final List<Side> sides;
  private final Round round;
  private final Map<List<Object>, Location> locations = new LinkedHashMap<>();
  private final Set<Location> open = new LinkedHashSet<>();
  private final Map<List<Object>, BadEventBudget.Bill> bills = new LinkedHashMap<>();
  private final Functions functions;
  private Rates rates = Rates.FIRST;
  private Rates needed = Rates.FIRST;
  private int progress;

  Induction(Task task, Strategy strategy) {
    this.task = task;
    this.solver = task.world().solver();
    this.bound = task.context().bound();
    this.sides = task.players().stream().map(player -> new Side(player, solver, strategy)).toList();
    this.functions = strategy.functions();
    this.round = new Round(solver, strategy.opening());
  }

  Side side(int index) {
    return sides.get(index);
  }

  /** Returns how many queries it got through. */
  int progress() {
    return progress;
  }

  /** Returns how many couplings the constructors' draws have. */
  int openings() {
    return round.openings();
  }

  /** Returns the invariants that are left. */
  Relation relation() {
    return new Relation(
        task.players().stream().map(SymbolicGame::game).toList(),
        locations.values().stream().map(Location::describe).toList(),
        !functions.equals(Functions.UNRELATED));
  }

  void run() {
    while (true) {
      try {
        induct();
        task.allowance()
            .ifPresent(
                allowed ->
                    new BadEventBudget(solver, bills.values(), rates, bound.orElseThrow())
                        .settle(allowed.error(), task.hypotheses()));
        return;
      } catch (Stop stop) {
        if (needed.equals(rates) || solver.isSpent()) {
          throw stop;
        }
      }
      rates = needed;
    }
  }

  private void induct() {
    locations.clear();
    open.clear();
    bills.clear();
    events().forEach(BadEvents::take);
    List<Term> given = task.hypotheses();
    List<Queries.Case> queries = new Queries(task.world(), task.context(), given).cases();
    List<List<Step>> first = sides.stream().map(side -> side.start(given)).toList();
    List<BadEvents.Charge> charges = events().stream().flatMap(one -> one.take().stream()).toList();
    Set<Location> next = new HashSet<>();
    for (Round.Outcome outcome : round.open(given, first)) {
      arrive(outcome, Ints.ZERO, true).ifPresent(next::add);
    }
    bills.put(List.of(), BadEventBudget.Bill.of(null, given, Ints.ZERO, charges, next));
    while (!open.isEmpty()) {
      Location location = open.iterator().next();
      open.remove(location);
      for (int i = 0; i < queries.size() && !open.contains(location); i++) {
        ask(location, i, queries.get(i));
        progress++;
      }
    }
  }

  private List<BadEvents> events() {
    return task.allowance().map(Task.Allowance::events).orElse(List.of());
  }

  private void ask(Location location, int index, Queries.Case query) {
    Equations state = location.assume(bound.map(most -> Ints.less(ASKED, most)).stream().toList());
    List<Term> hypotheses =
        Stream.of(task.hypotheses(), state.rest(), query.conditions())
            .flatMap(List::stream)
            .toList();
    List<Value> states =
        IntStream.range(0, sides.size())
            .mapToObj(i -> Values.map(location.pattern(i), null, state.solution()))
            .toList();
    List<List<Step>> steps = new ArrayList<>();
    for (Side side : sides) {
      steps.add(
          side.ask(states.get(steps.size()), query, hypotheses).stream()
              .map(step -> location.inform(step, state.solution()))
              .toList());
    }
    List<BadEvents.Charge> charges = new ArrayList<>();
    for (int i = 0; i < events().size(); i++) {
      List<BadEvents.Charge> own = events().get(i).take();
      if (!functions.equals(Functions.UNRELATED)) {
        List<Term> met = sides.stream().flatMap(side -> side.functions().stream()).toList();
        Obj other = (Obj) states.get(1 - i);
        if (!solver.proves(hypotheses, new Sharing(functions, met).leavesFresh(own, other))) {
          throw new Stop("a value that a bad event rests on may be known to the other game");
        }
      }
      charges.addAll(own);
    }
    Term asked = state.solution().apply(ASKED);
    Set<Location> next = new HashSet<>();
    for (Round.Outcome outcome : round.play(hypotheses, steps, query.method().getName())) {
      arrive(outcome, Ints.plus(asked, Ints.ONE), false).ifPresent(next::add);
    }
    bills.put(
        List.of(location, index),
        BadEventBudget.Bill.of(location, hypotheses, asked, charges, next));
  }

  /** Returns the location of the outcome, if another query can follow it. */
  private Optional<Location> arrive(Round.Outcome outcome, Term asked, boolean atFirst) {
    if (outcome.states().stream().anyMatch(state -> ((Obj) state.pattern()).is(Obj.Kind.NULL))) {
      // The answers agree, so both games have ended at their bad event.
      return Optional.empty();
    }
    List<Term> hypotheses = new ArrayList<>(outcome.hypotheses());
    List<Term> variables = new ArrayList<>();
    List<Term> values = new ArrayList<>();
    List<StatePattern.Slot> tables = new ArrayList<>();
    if (bound.isPresent()) {
      // After the last query, nothing is asked of the state.
      hypotheses.add(Ints.less(asked, bound.get()));
      variables.add(ASKED);
      values.add(asked);
    }
    if (solver.proves(hypotheses, Logic.FALSE)) {
      return Optional.empty();
    }
    for (StatePattern state : outcome.states()) {
      variables.addAll(state.variables());
      values.addAll(state.values());
      tables.addAll(state.tables());
    }
    Guess.Arrival arrival = new Guess.Arrival(variables, values, tables);
    measure(outcome, arrival, atFirst);
    List<Object> key = outcome.states().stream().<Object>map(StatePattern::key).toList();
    Location location = locations.get(key);
    if (location == null) {
      location = locate(outcome.states().stream().map(StatePattern::pattern).toList(), arrival);
      locations.put(key, location);
      open.add(location);
    }
    if (location.weaken(arrival, hypotheses, solver)) {
      open.add(location);
    }
    return Optional.of(location);
  }

  /** Notes how fast the tables and the count of inner queries grow, where that matters. */
  private void measure(Round.Outcome outcome, Guess.Arrival arrival, boolean atFirst) {
    if (task.allowance().isPresent()) {
      for (StatePattern.Slot table : arrival.tables()) {
        needed = needed.allowing(table.content().writes().size(), atFirst);
      }
    }
    Optional<Term> count = task.players().get(0).count(outcome.states().get(0).pattern());
    if (count.isPresent()) {
      needed =
          needed.allowing(
              Ints.constant(arrival.substitution().apply(count.get())).intValue(), atFirst);
    }
  }

  private Location locate(List<Value> patterns, Guess.Arrival first) {
    if (locations.size() == MOST_LOCATIONS) {
      throw new Stop(
          "the state keeps changing its shape, as a growing list does; keep it in a HashSet or a HashMap");
    }
    List<GameForm> games = task.players().stream().map(SymbolicGame::game).toList();
    Set<Term> landmarks = new LinkedHashSet<>(bound.stream().toList());
    games.forEach(
        game ->
            game.terms().stream().filter(term -> term.sort() == Sort.INT).forEach(landmarks::add));
    List<Guess> guesses = new ArrayList<>(Guesses.from(first, landmarks, bound.map(most -> ASKED)));
    if (task.allowance().isPresent()) {
      guesses.addAll(rates.ofTables(first, ASKED));
    }
    task.players()
        .get(0)
        .count(patterns.get(0))
        .ifPresent(count -> guesses.addAll(rates.of(count, bound.map(most -> ASKED))));
    if (task.hint().isPresent()) {
      Optional<Term> remaining = bound.map(most -> Ints.minus(most, ASKED));
      task.hint()
          .get()
          .formulas(task.world(), task.hypotheses(), games, patterns, remaining)
          .forEach(one -> guesses.add(Guess.of(one)));
    }
    return new Location(patterns, first, guesses);
  }
}
