package dev.hopcheck.processor.prover.replay;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.kernel.StatePattern;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.BadFlagRule;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicDescriptions;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The symbolic paths of one game, for all sizes. Each is found once, when a run first needs it. */
final class GamePaths {

  /** What replay may take of the prover's work on one proof, before it reads no more code. */
  private static final long MOST_WORK = 20_000;

  /** Under this rule no probability matters, so {@code Sample.outside} has paths too. */
  private static final BadFlagRule ANY_OUTCOME = new BadFlagRule(0, true);

  private final World world;
  private final Replay.Subject subject;
  private final SymbolicGame game;
  private final long workBefore;
  private final List<Term> parameters;
  private final List<Queries.Case> cases;
  private final List<SymbolicPath.Ended<GamePath>> start;
  private final Map<List<Object>, Supplier<List<SymbolicPath.Ended<GamePath>>>> known =
      new HashMap<>();

  GamePaths(World world, Replay.Subject subject, List<GamePaths> others, long workBefore) {
    this.world = world;
    this.subject = subject;
    this.workBefore = workBefore;
    this.game =
        new SymbolicGame(world, SymbolicGame.LEFT, subject.game(), Optional.empty())
            .with(ANY_OUTCOME);
    this.parameters = subject.parameters();
    this.cases =
        others.stream()
            .filter(other -> other.hasQueriesOf(subject))
            .map(GamePaths::cases)
            .findFirst()
            .orElseGet(
                () ->
                    read(() -> new Queries(world, subject.claim(), subject.hypotheses()).cases()));
    this.start = read(() -> game.traceStart(subject.hypotheses()));
  }

  /** Returns whether replaying this game replays that subject too. */
  boolean covers(Replay.Subject other) {
    return SymbolicDescriptions.PLAINLY.sameGame(subject.game(), other.game())
        && hasQueriesOf(other);
  }

  private boolean hasQueriesOf(Replay.Subject other) {
    GameForm.Layer mine = subject.claim().left().layers().get(0);
    GameForm.Layer theirs = other.claim().left().layers().get(0);
    return mine.type().equals(theirs.type())
        && mine.specification().equals(theirs.specification())
        && subject.hypotheses().equals(other.hypotheses())
        && SymbolicDescriptions.PLAINLY.sameQueries(subject.claim(), other.claim());
  }

  Replay.Subject subject() {
    return subject;
  }

  /** Returns the sizes and the indices that the subject mentions. */
  List<Term> parameters() {
    return parameters;
  }

  List<Queries.Case> cases() {
    return cases;
  }

  List<SymbolicPath.Ended<GamePath>> start() {
    return start;
  }

  /**
   * Returns the paths of a query from every state of the pattern, but that a field which holds a
   * size keeps it. Code that is safe only under the prover's invariant is read with the numbers of
   * this run's state, and with their order against the parameters, which stay symbolic.
   *
   * @param given formulas in the parameters that hold in this run
   */
  List<SymbolicPath.Ended<GamePath>> ask(
      StatePattern state, Queries.Case query, List<Term> given, Interpretation scope) {
    Map<Symbol, Term> kept = new HashMap<>();
    for (int i = 0; i < state.values().size(); i++) {
      Term value = state.values().get(i);
      if (value.isFixed() && value.sort() != Sort.BITS && !Ints.isConstant(value)) {
        kept.put(state.variables().get(i).symbol(), value);
      }
    }
    try {
      return ask(state, query, given, Map.copyOf(kept));
    } catch (Stop tooGeneral) {
      Set<Term> narrower = new LinkedHashSet<>(given);
      for (Term variable : state.variables()) {
        if (!kept.containsKey(variable.symbol())
            && scope.value(variable) instanceof BigInteger number) {
          kept.put(variable.symbol(), Ints.of(number));
          parameters.forEach(size -> narrower.add(order(Ints.of(number), size, scope)));
        }
      }
      return ask(state, query, List.copyOf(narrower), kept);
    }
  }

  private static Term order(Term a, Term b, Interpretation scope) {
    return Stream.of(Ints.less(a, b), Logic.equal(a, b), Ints.less(b, a))
        .filter(formula -> scope.compare(formula, true) == Truth.TRUE)
        .findFirst()
        .orElse(Logic.TRUE);
  }

  private List<SymbolicPath.Ended<GamePath>> ask(
      StatePattern state, Queries.Case query, List<Term> given, Map<Symbol, Term> kept) {
    List<Object> key = List.of(state.key(), kept, cases.indexOf(query), given);
    if (!known.containsKey(key)) {
      Value before = Values.map(state.pattern(), null, Substitution.of(kept));
      List<Term> hypotheses =
          Stream.of(subject.hypotheses(), given, query.conditions()).flatMap(List::stream).toList();
      try {
        List<SymbolicPath.Ended<GamePath>> paths =
            read(() -> game.trace(before, query, hypotheses));
        known.put(key, () -> paths);
      } catch (Stop stop) {
        known.put(
            key,
            () -> {
              throw stop;
            });
      }
    }
    return requireNonNull(known.get(key)).get();
  }

  private <T> T read(Supplier<T> job) {
    if (world.solver().work().spent() - workBefore > MOST_WORK) {
      throw new Stop("replay has used up its work");
    }
    return world.attempt(job);
  }
}
