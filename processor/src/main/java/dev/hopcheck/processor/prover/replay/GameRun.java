package dev.hopcheck.processor.prover.replay;

import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.game.OracleBoundary;
import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.CoinTape;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.TableFilling;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.run.WorkMeter;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.processor.prover.kernel.StatePattern;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.replay.ReplayReport.Feature;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.lang.reflect.Constructor;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of one game on the JVM, in step with its symbolic paths. */
final class GameRun {

  private static final Limits LIMITS =
      Limits.STANDARD.with(Limit.LOOPS, 100_000).with(Limit.WORK, 100_000);

  private final SeededInstance instance;
  private final GamePaths paths;
  private final ReplayLog log;
  private final Run run;
  private final Interpretation first;
  private final JvmObjects objects;
  private final List<GameForm.Layer> forms;
  private final List<Object> layers = new ArrayList<>();
  private final List<Query> asked = new ArrayList<>();

  /** The state after a call, with the meaning of its terms and the JVM's tables. */
  private record Reached(GamePath path, Interpretation scope, ValueMatch match) {}

  private GameRun(
      SeededInstance instance, GamePaths paths, ReplayLog log, Run run, Interpretation first) {
    this.instance = instance;
    this.paths = paths;
    this.log = log;
    this.run = run;
    this.first = first;
    this.objects = new JvmObjects(instance, first);
    this.forms = paths.subject().game().layers();
  }

  /** Returns normally, or stops, unless it finds a {@link Mismatch}. */
  static void play(SeededInstance instance, GamePaths paths, ReplayLog log) {
    Function<Run, Boolean> job =
        run -> {
          run.drawFrom(instance.values());
          Optional<Interpretation> scope = instance.begin(paths.subject(), paths.parameters());
          scope.ifPresent(first -> new GameRun(instance, paths, log, run, first).play());
          return scope.isPresent();
        };
    // Whatever the exhaustive checker has set on this thread does not count here.
    if (!new WorkMeter().over(() -> TableFilling.lazy().over(() -> Run.with(LIMITS, job)))) {
      log.skip("the hop's hypotheses do not hold at these sizes");
    }
  }

  private void play() {
    try {
      Reached reached = start();
      List<Term> given =
          Stream.concat(reached.path().conditions().stream(), reached.path().facts().stream())
              .filter(term -> term.isFixed() && first.compare(term, true) == Truth.TRUE)
              .toList();
      SeededQueries queries = new SeededQueries(instance, objects, paths.subject().claim(), first);
      for (int i = 0; queries.asks(i); i++) {
        instance.values().reseed(instance.seed(), i + 1);
        Optional<SeededQueries.Asked> query = queries.next(i);
        if (query.isPresent()) {
          reached = ask(reached, query.get(), given, queries);
        } else {
          log.skip("no query was found that the claim allows");
        }
      }
    } catch (Mismatch mismatch) {
      throw new Mismatch(place() + ": " + mismatch.getMessage());
    }
  }

  private Reached start() {
    List<Supplier<Object>> makers = new ArrayList<>();
    for (int depth = forms.size() - 1; depth >= 0; depth--) {
      makers.add(maker(forms.get(depth)));
    }
    instance.values().reseed(instance.seed(), 0);
    Object unused =
        onJvm(
            paths.start(),
            () -> {
              makers.forEach(maker -> layers.add(0, maker.get()));
              return null;
            });
    return check(paths.start(), first, null, void.class, false);
  }

  /** The arguments are made at once, so that only the game's own code runs when it is called. */
  private Supplier<Object> maker(GameForm.Layer layer) {
    Constructor<?> constructor = objects.constructorOf(layer);
    List<@Nullable Object> arguments =
        new ArrayList<>(Arrays.asList(objects.all(layer.arguments(), i -> Object.class)));
    return () -> {
      if (layer.inner() >= 0) {
        Class<?> specification = constructor.getParameterTypes()[layer.inner()];
        arguments.add(
            layer.inner(), OracleBoundary.around(specification, layers.get(0), query -> {}));
      }
      return Calls.construct(constructor, arguments.toArray());
    };
  }

  private Reached ask(
      Reached before, SeededQueries.Asked query, List<Term> given, SeededQueries queries) {
    asked.add(query.query());
    StatePattern state =
        StatePattern.of(SymbolicGame.LEFT, before.path().state(), Set.of(), Map.of());
    Interpretation scope = enter(state, before);
    String signature = Query.signature(query.method());
    Queries.Case kind =
        PathChoice.among(
                paths.cases(),
                scope,
                one ->
                    Query.signature(one.method()).equals(signature)
                        ? new ValueMatch(instance, scope, true)
                            .all(one.arguments(), query.arguments())
                            .and(scope.holds(one.conditions()))
                        : Truth.FALSE)
            .orElseThrow(() -> new Mismatch("the query is in none of the prover's cases"));
    List<SymbolicPath.Ended<GamePath>> ways = paths.ask(state, kind, given, scope);
    Object answer = onJvm(ways, () -> query.query().askOf(layers.get(0)));
    queries.remember(query.arguments());
    queries.remember(answer);
    return check(ways, scope, answer, kind.method().getReturnType(), !state.tables().isEmpty());
  }

  /** Gives the variables and the tables of a pattern what the last call has left in them. */
  private Interpretation enter(StatePattern state, Reached before) {
    Interpretation scope = before.scope().nextCall();
    Truth fits = Truth.TRUE;
    for (int i = 0; i < state.variables().size(); i++) {
      Object value = before.scope().value(state.values().get(i));
      fits = value == null ? fits : fits.and(scope.unify(state.variables().get(i), value));
    }
    for (StatePattern.Slot table : state.tables()) {
      Map<FlatValue, Object> entries =
          before
              .match()
              .entriesOf(table.content())
              .orElseThrow(() -> new Stop("a table is too large, or inside a lambda"));
      Term members = table.base().members();
      fits =
          fits.and(scope.unify(members, instance.keySet(entries.keySet(), entries.keySet())))
              .and(scope.unify(Table.sizeOf(members), BigInteger.valueOf(entries.size())))
              .and(scope.unify(table.base().values(), new Object()));
      for (Map.Entry<FlatValue, Object> entry : entries.entrySet()) {
        Value older = table.pattern().olderValue(entry.getKey().terms());
        fits = fits.and(new ValueMatch(instance, scope, true).of(older, entry.getValue()));
      }
    }
    if (fits == Truth.FALSE) {
      throw new Mismatch("the state before it is no instance of its pattern");
    }
    return scope;
  }

  private @Nullable Object onJvm(
      List<SymbolicPath.Ended<GamePath>> ways, Supplier<@Nullable Object> code) {
    instance.values().observed().clear();
    try {
      return run.call(new CoinTape(), code);
    } catch (Refusal refusal) {
      // Sample.outside may run out of values, and a limit may have cut a static initialiser short.
      if (refusal.tag() != Tag.EXCEPTION
          || ways.stream().anyMatch(way -> way.path().isInexact())
          || refusal.text().contains(NoClassDefFoundError.class.getName())) {
        throw refusal;
      }
      throw new Mismatch(
          "no path throws, and on the JVM " + refusal.text().lines().findFirst().orElseThrow());
    }
  }

  private Reached check(
      List<SymbolicPath.Ended<GamePath>> ways,
      Interpretation scope,
      @Nullable Object answer,
      Class<?> declared,
      boolean hasTables) {
    SymbolicPath.Ended<GamePath> taken =
        new PathChoice(instance).of(ways, List.copyOf(instance.values().observed()), scope);
    GamePath path = taken.result();
    ValueMatch match = new ValueMatch(instance, scope, false);
    Truth facts = scope.holds(path.facts());
    Truth answers = match.answer(path.answer(), answer, declared);
    Truth states = match.all(((Obj) path.state()).parts(), layers);
    if (facts == Truth.FALSE) {
      throw new Mismatch("a fact of its path is false");
    } else if (answers == Truth.FALSE) {
      throw new Mismatch("the JVM answers " + Content.ofData(answer) + ", and its path does not");
    } else if (states == Truth.FALSE) {
      throw new Mismatch("the JVM's next state is not that of its path");
    } else if (facts.and(answers).and(states) == Truth.UNKNOWN) {
      log.skip("a part of a path has no known value");
    } else {
      count(taken, hasTables);
    }
    return new Reached(path, scope, match);
  }

  private void count(SymbolicPath.Ended<GamePath> taken, boolean hasTables) {
    List<PathEvent> events = taken.path().events();
    FlatValue answer = taken.result().answer();
    log.count(asked.isEmpty() ? Feature.CONSTRUCTOR : Feature.QUERY, true);
    log.count(Feature.SCHEME, events.stream().anyMatch(PathEvent.SchemeCall.class::isInstance));
    log.count(Feature.LOOP_SUMMARY, events.stream().anyMatch(PathEvent.LoopCall.class::isInstance));
    log.count(Feature.COUNTED_LOOP, events.stream().anyMatch(PathEvent.Turns.class::isInstance));
    log.count(Feature.GROUP, answer.shape().marks().contains(Kind.ELEMENT));
    log.count(Feature.TABLE, hasTables);
    log.count(
        Feature.RANDOM_FUNCTION,
        answer.terms().stream().anyMatch(term -> term.mentions(Symbol.Role.RANDOM_FUNCTION)));
    log.count(Feature.HYBRID, !instance.indicesAmong(paths.parameters()).isEmpty());
    log.count(Feature.REDUCTION, forms.size() > 1);
  }

  private String place() {
    StringJoiner game = new StringJoiner(" <> ");
    forms.forEach(layer -> game.add(Layer.nameOf(instance.classes().load(layer.type()))));
    StringBuilder text = new StringBuilder("the game " + game + " at ");
    for (Term index : instance.indicesAmong(paths.parameters())) {
      text.append(index).append(" = ").append(first.value(index)).append(", ");
    }
    text.append(instance).append(", in ");
    if (asked.isEmpty()) {
      return text + "its constructor";
    }
    int last = asked.size() - 1;
    return text
        + "the query "
        + asked.get(last)
        + (last == 0 ? "" : " after " + asked.subList(0, last));
  }
}
