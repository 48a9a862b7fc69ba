package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Equations;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.LargeCounts;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.BadFlagRule;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.PausedQueries;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import dev.hopcheck.processor.prover.symbolic.proof.ClaimNames;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The games of an obligation, run side by side from a location. The search drives it too. */
public final class GameProduct {

  /**
   * One call, as each game's own code takes it.
   *
   * @param from empty for the constructors
   * @param method the name of the query, if it is one
   * @param asked by counter, how many queries came before it
   * @param before each game's state, with the invariant's equations solved
   * @param omitted the bad events that each game has left out
   */
  public record Turn(
      Optional<Location> from,
      String method,
      SortedMap<String, Term> asked,
      List<Term> hypotheses,
      Substitution solution,
      List<Value> before,
      List<List<GamePath>> paths,
      List<List<BadEvents.Omitted>> omitted) {

    /** Returns whether it goes on with a paused query. */
    public boolean resumes() {
      return from.filter(location -> location.first().isPaused()).isPresent();
    }
  }

  private final World world;
  private final ProofObligation obligation;
  private final Rewrites rewrites;
  private final FunctionCoupling functions;
  private final QueryCounters counters;
  private final List<SymbolicGame> games = new ArrayList<>();
  private final List<BadEvents> events = new ArrayList<>();

  /** The predicate says at which places a test is left out, if the goal has an error term. */
  public GameProduct(
      World world,
      ProofObligation obligation,
      Rewrites rewrites,
      FunctionCoupling functions,
      Predicate<Object> leftOut) {
    this.world = world;
    this.obligation = obligation;
    this.rewrites = rewrites;
    this.functions = functions;
    this.counters = new QueryCounters(obligation.goal().context().bounds(), world.pausesLoops());
    if (world.pausesLoops() && !(rewrites.early().isEmpty() && rewrites.hidden().isEmpty())) {
      throw new Stop("a rule that counts on whole queries is used where loops pause");
    }
    if (error().isPresent() && !rewrites.early().isEmpty()) {
      throw new Stop("a draw that a bad event may rest on cannot be made at the start");
    }
    if (!rewrites.hidden().isEmpty() && !keepsSecrets()) {
      throw new Stop("keys are hidden under rules that may pass their secrets on");
    }
    for (GameForm form : obligation.goal().games()) {
      Name side = games.isEmpty() ? SymbolicGame.LEFT : SymbolicGame.RIGHT;
      SymbolicGame game = new SymbolicGame(world, side, form, watch()).with(flags(form));
      if (error().isPresent()) {
        events.add(
            new BadEvents(
                place -> leftOut.test(List.of(side, place)),
                new HiddenKeys(side, rewrites.hidden())));
        game = game.through(events.get(games.size()));
      }
      games.add(game);
    }
  }

  /** Returns whether there are two games, and only links pass anything from one to the other. */
  private boolean keepsSecrets() {
    return obligation.goal() instanceof Goal.Near
        && functions.definitions().isEmpty()
        && !rewrites.delays()
        && rewrites.tables() != Rewrites.Tables.CACHES_AS_FUNCTIONS;
  }

  private Optional<SymbolicGame.Watch> watch() {
    return obligation.goal() instanceof Goal.Confined goal
        ? Optional.of(
            new SymbolicGame.Watch(
                goal.depth(),
                new Queries(world, goal.inner(), obligation.hypotheses()),
                goal.depth() > 0 ? goal.inner().bounds().most() : Map.of(),
                ClaimNames.of(goal.inner())))
        : Optional.empty();
  }

  private BadFlagRule flags(GameForm next) {
    Goal goal = obligation.goal();
    if (goal instanceof Goal.UntilBad untilBad) {
      return new BadFlagRule(games.isEmpty() ? next.layers().size() : untilBad.depth(), false);
    }
    if (goal instanceof Goal.NeverBad never) {
      return new BadFlagRule(never.depth(), true);
    }
    return goal instanceof Goal.RarelyBad
        ? new BadFlagRule(next.layers().size(), true)
        : BadFlagRule.NONE;
  }

  /** Returns how likely the events that are left out may be, if any may be left out. */
  public Optional<Ratio> error() {
    if (obligation.goal() instanceof Goal.RarelyBad rarely) {
      return Optional.of(rarely.error());
    }
    return obligation.goal() instanceof Goal.Near near
        ? Optional.of(near.error())
        : Optional.empty();
  }

  public List<SymbolicGame> games() {
    return List.copyOf(games);
  }

  /** Returns cases that cover every query of the context. */
  public List<Queries.Case> queries() {
    return new Queries(world, obligation.goal().context(), obligation.hypotheses()).cases();
  }

  public Turn start() {
    // A call that has stopped half-way may have left some behind.
    events.forEach(BadEvents::take);
    List<Term> given = obligation.hypotheses();
    List<List<GamePath>> paths = new ArrayList<>();
    for (int i = 0; i < games.size(); i++) {
      List<GamePath> start = games.get(i).start(given);
      paths.add(rewrites.hidden().isEmpty() ? start : events.get(i).hide(start));
    }
    List<Value> none = Collections.nCopies(games.size(), Obj.NULL);
    return new Turn(
        Optional.empty(),
        "",
        counters.each(counter -> Ints.ZERO),
        given,
        Substitution.of(Map.of()),
        none,
        paths,
        omitted());
  }

  public Turn ask(Location location, Queries.Case query) {
    String method = query.method().getName();
    List<Term> limits = new ArrayList<>();
    if (!location.first().isPaused()) {
      limits.addAll(counters.allow(counters.each(QueryCounters::variable), method));
    }
    limits.addAll(location.sizesWithin(LargeCounts.tableSizes(world)));
    Equations state = location.assume(limits);
    List<Term> hypotheses =
        Stream.of(obligation.hypotheses(), state.rest(), query.conditions())
            .flatMap(List::stream)
            .toList();
    List<Value> before =
        location.first().patterns().stream()
            .map(pattern -> Values.map(pattern, null, state.solution()))
            .toList();
    List<List<GamePath>> paths =
        IntStream.range(0, games.size())
            .mapToObj(
                i ->
                    games.get(i).trace(before.get(i), query, hypotheses).stream()
                        .map(path -> rewrites.withEarlyDraws(query.method(), before.get(i), path))
                        .toList())
            .toList();
    SortedMap<String, Term> asked =
        counters.each(counter -> state.solution().apply(QueryCounters.variable(counter)));
    return new Turn(
        Optional.of(location),
        method,
        asked,
        hypotheses,
        state.solution(),
        before,
        paths,
        omitted());
  }

  private List<List<BadEvents.Omitted>> omitted() {
    return events.stream().map(BadEvents::take).toList();
  }

  /** Returns one game's paths with its draws cut, and its tables read as the rewrites say. */
  public Caches rewrite(Turn turn, int side, List<Cut> cuts) {
    Predicate<Term> holds = formula -> world.solver().proves(turn.hypotheses(), formula);
    return rewrites.apply(turn.before().get(side), turn.paths().get(side), Cut.all(cuts, holds));
  }

  /** Returns those paths with all the rules applied that concern one game alone. */
  public List<Step> steps(Turn turn, int side, Caches rewritten) {
    List<Term> beside = lookUpsBesideAScan(turn);
    return rewrites.steps(games.get(side).side(), turn.before().get(side), rewritten).stream()
        .map(step -> step.map(functions.substitution()))
        .map(
            step ->
                turn.from().map(from -> from.inform(step, turn.solution(), beside)).orElse(step))
        .toList();
  }

  /** A draw belongs to one game, so a look-up that depends on one is left out. */
  private List<Term> lookUpsBesideAScan(Turn turn) {
    List<GamePath> paths = turn.paths().stream().flatMap(List::stream).toList();
    if (paths.stream().flatMap(path -> path.facts().stream()).noneMatch(AnyKey::occursIn)) {
      return List.of();
    }
    return Term.subterms(paths.stream().flatMap(path -> path.terms().stream()).toList()).stream()
        .filter(term -> Table.membersOf(term).isPresent() && !term.mentions(Symbol.Role.DRAW))
        .map(functions.substitution())
        .toList();
  }

  /** Returns what the call's bad events may cost. */
  public BadEventBudget.Bill bill(Turn turn) {
    boolean shared =
        turn.from().isPresent() && games.size() == 2 && !functions.definitions().isEmpty();
    for (int i = 0; shared && i < turn.omitted().size(); i++) {
      Term fresh =
          SharedCells.leavesFresh(functions, turn.omitted().get(i), (Obj) turn.before().get(1 - i));
      if (!world.solver().proves(turn.hypotheses(), fresh)) {
        throw new Stop("a value that a bad event rests on may be known to the other game");
      }
    }
    return BadEventBudget.Bill.of(turn);
  }

  /**
   * To keep an outcome that cannot arise is sound. Loops make it costly to rule one out by its
   * bits, and little is gained if each game's paths all leave the same terms.
   */
  private boolean needsExactCheck(Turn turn) {
    return world.summarisedLoops().isEmpty()
        || turn.paths().stream()
            .anyMatch(
                paths ->
                    paths.stream().map(path -> GamePath.termsOf(path.state())).distinct().count()
                        > 1);
  }

  /** Returns the states of an outcome, if another query can follow it. */
  public Optional<Arrival> arrive(Turn turn, JointStep.Outcome outcome) {
    if (outcome.states().stream().anyMatch(state -> ((Obj) state.pattern()).is(Obj.Kind.NULL))) {
      // The answers agree, so both games have ended at their bad event.
      return Optional.empty();
    }
    List<Boolean> paused =
        outcome.states().stream().map(state -> PausedQueries.isPaused(state.pattern())).toList();
    if (paused.contains(true) && paused.contains(false)) {
      // The answers agree, so this cannot arise.
      return Optional.empty();
    }
    List<Term> hypotheses = new ArrayList<>(outcome.hypotheses());
    List<Term> variables = new ArrayList<>();
    List<Term> values = new ArrayList<>();
    List<StatePattern.Slot> tables = new ArrayList<>();
    if (!turn.asked().isEmpty()) {
      SortedMap<String, Term> asked =
          turn.from().isEmpty() ? turn.asked() : TurnCounters.after(turn);
      // After the last query, nothing is asked of the state.
      if (!paused.contains(true)) {
        hypotheses.add(counters.allowAny(asked));
      }
      asked.keySet().forEach(counter -> variables.add(QueryCounters.variable(counter)));
      values.addAll(asked.values());
    }
    if (needsExactCheck(turn)
        ? world.solver().proves(hypotheses, Logic.FALSE)
        : world.solver().provesRoughly(hypotheses, Logic.FALSE)) {
      return Optional.empty();
    }
    for (StatePattern state : outcome.states()) {
      variables.addAll(state.variables());
      values.addAll(state.values());
      tables.addAll(state.tables());
    }
    return Optional.of(
        new Arrival(
            hypotheses,
            outcome.states().stream().<Object>map(StatePattern::key).toList(),
            outcome.states().stream().map(StatePattern::pattern).toList(),
            variables,
            values,
            tables,
            Substitution.of(variables, values)));
  }
}
