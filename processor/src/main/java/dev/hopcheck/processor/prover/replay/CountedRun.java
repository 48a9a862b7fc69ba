package dev.hopcheck.processor.prover.replay;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.game.OracleBoundary;
import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.guard.Guards;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.CoinTape;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Proxies;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.TableFilling;
import dev.hopcheck.internal.run.WorkMeter;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import java.lang.reflect.Constructor;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a game on the JVM, which counts what its outer layers do. */
public final class CountedRun {
  /** A call that takes more turns of loops and calls of methods than this is cut short. */
  public static final int MOST_STEPS = 500_000;

  private static final int TURNS_BETWEEN_LOOKS = 1_000;

  private static final Limits LIMITS =
      Limits.STANDARD.with(Limit.LOOPS, MOST_STEPS).with(Limit.WORK, 8L * MOST_STEPS);

  /**
   * What has happened since the game began.
   *
   * @param asked the adversary's queries, by method
   * @param values gives the number that a term in the parameters is, if that is known
   */
  public record Counts(
      Map<String, Integer> asked,
      Map<Operation, Integer> done,
      Function<Term, Optional<BigInteger>> values) {}

  /**
   * How a run went.
   *
   * @param counts after the constructors, and after each query that it came to the end of
   * @param endless if the outer layers were cut short, the line of a loop that they were in, if any
   */
  public record Outcome(String instance, List<Counts> counts, Optional<Site> endless) {}

  private final SeededInstance instance;
  private final Replay.Subject subject;
  private final int depth;
  private final Map<String, Integer> asked = new HashMap<>();
  private final Map<Operation, Integer> done = new LinkedHashMap<>();
  private final List<Counts> counts = new ArrayList<>();
  private Optional<Site> endless = Optional.empty();
  private boolean counting;
  private Site busiest = new Site("", -1);

  private CountedRun(SeededInstance instance, Replay.Subject subject, int depth) {
    this.instance = instance;
    this.subject = subject;
    this.depth = depth;
  }

  /**
   * Runs the game for as long as it can, and counts in the layers above the depth.
   *
   * @param schemeSize what the schemes give for their own sizes, or empty for any small numbers
   * @param schemeSizes the calls whose results are to be known as numbers
   */
  public static Outcome play(
      World world,
      Replay.Subject subject,
      int depth,
      Map<TheoremParameter, Integer> sizes,
      OptionalInt schemeSize,
      int seed,
      Collection<PathEvent.SchemeCall> schemeSizes) {
    SeededInstance instance =
        new SeededInstance(world, seed, sizes, new Literals(FlatValue::ofData));
    schemeSize.ifPresent(instance::fixSchemeSizes);
    CountedRun counted = new CountedRun(instance, subject, depth);
    Function<Run, Outcome> job = run -> counted.play(run, schemeSizes);
    return new WorkMeter().over(() -> TableFilling.lazy().over(() -> Run.with(LIMITS, job)));
  }

  private Outcome play(Run run, Collection<PathEvent.SchemeCall> schemeSizes) {
    run.drawFrom(instance.values());
    instance.values().countWith(this::count);
    try {
      Optional<Interpretation> scope = instance.begin(subject, subject.parameters());
      if (scope.isPresent()) {
        for (PathEvent.SchemeCall call : schemeSizes) {
          Truth unused = instance.ask(call, scope.get());
        }
        play(run, scope.get());
      }
    } catch (Refusal refusal) {
      if (counting && refusal.text().contains(Limit.LOOPS.option())) {
        endless = Optional.of(busiest);
      }
    } catch (Stop cannotBeRun) {
      // The counts so far stand.
    }
    return new Outcome(instance.toString(), counts, endless);
  }

  private void play(Run run, Interpretation scope) {
    JvmObjects objects = new JvmObjects(instance, scope);
    Object game = start(run, objects, 0);
    SeededQueries queries = new SeededQueries(instance, objects, subject.claim(), scope);
    note(scope);
    for (int i = 0; queries.asks(i); i++) {
      Optional<SeededQueries.Asked> query = queries.next(i);
      if (query.isPresent()) {
        asked.merge(query.get().method().getName(), 1, Integer::sum);
        queries.remember(call(run, true, () -> query.get().query().askOf(game)));
        queries.remember(query.get().arguments());
        note(scope);
      }
    }
  }

  private Object start(Run run, JvmObjects objects, int index) {
    GameForm.Layer layer = subject.game().layers().get(index);
    Constructor<?> constructor = objects.constructorOf(layer);
    List<@Nullable Object> arguments =
        new ArrayList<>(Arrays.asList(objects.all(layer.arguments(), i -> Object.class)));
    if (layer.inner() >= 0) {
      Class<?> specification = constructor.getParameterTypes()[layer.inner()];
      Object below = start(run, objects, index + 1);
      Object inner = index + 1 == depth ? uncounted(specification, below) : below;
      arguments.add(layer.inner(), OracleBoundary.around(specification, inner, query -> {}));
    }
    return requireNonNull(
        call(run, index < depth, () -> Calls.construct(constructor, arguments.toArray())));
  }

  /** Counts the queries to an oracle, and nothing that it does to answer them. */
  private Object uncounted(Class<?> specification, Object oracle) {
    return Proxies.of(
        specification,
        (proxy, method, arguments) -> {
          count(Operation.ANY_QUERY);
          count(new Operation(Operation.Kind.QUERY, method.getName()));
          counting = false;
          Object answer = new Query(Calls.open(method), Arrays.asList(arguments)).askOf(oracle);
          counting = true;
          return answer;
        });
  }

  private @Nullable Object call(Run run, boolean counted, Supplier<@Nullable Object> code) {
    instance.values().observed().clear();

    counting = counted;
    Object result = run.call(new CoinTape(), code);
    counting = false;
    return result;
  }

  private void count(Operation operation) {
    if (!counting) {
      return;
    }
    int count = done.merge(operation, 1, Integer::sum);
    if (operation.equals(Operation.TURN) && count % TURNS_BETWEEN_LOOKS == 0) {
      busiest = StackWalker.getInstance().walk(CountedRun::guardedLine).orElse(busiest);
    }
  }

  private static Optional<Site> guardedLine(Stream<StackWalker.StackFrame> frames) {
    return frames
        .dropWhile(frame -> !frame.getClassName().equals(Guards.class.getName()))
        .skip(1)
        .findFirst()
        .map(frame -> Site.of(frame.toStackTraceElement()));
  }

  private void note(Interpretation scope) {
    counts.add(
        new Counts(
            Map.copyOf(asked),
            new LinkedHashMap<>(done),
            term -> Optional.ofNullable((BigInteger) scope.value(term))));
  }
}
