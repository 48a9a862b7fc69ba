package dev.hopcheck.processor.prover.symbolic.game;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.Call;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.bytecode.Sequences;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.TestFilter;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs one game symbolically. */
public final class SymbolicGame {
  /**
   * The layer at this depth must be asked nothing but these queries, and by counter at most so
   * many.
   */
  public record Watch(int depth, Queries allowed, Map<String, Term> most, String claim) {}

  /** Changes what a game does, path by path. */
  public interface Filter {
    Pass begin(SymbolicPath path, Value before);
  }

  /** A filter at work on one path. */
  public interface Pass extends TestFilter {
    /** Screens the fields of a state. */
    void screen(Value state, Object place);

    GamePath end(GamePath move);
  }

  public static final Name LEFT = Name.root("left");
  public static final Name RIGHT = Name.root("right");

  private final World world;
  private final Name side;
  private final GameForm game;
  private final Optional<Watch> watch;
  private final BadFlagRule alarm;
  private final Optional<Filter> filter;

  /** The names of all that this game draws lie below the side. */
  public SymbolicGame(World world, Name side, GameForm game, Optional<Watch> watch) {
    this(world, side, game, watch, BadFlagRule.NONE, Optional.empty());
  }

  private SymbolicGame(
      World world,
      Name side,
      GameForm game,
      Optional<Watch> watch,
      BadFlagRule alarm,
      Optional<Filter> filter) {
    this.alarm = alarm;
    this.filter = filter;
    this.world = world;
    this.side = side;
    this.game = game;
    this.watch = watch;
  }

  public SymbolicGame with(BadFlagRule other) {
    return new SymbolicGame(world, side, game, watch, other, filter);
  }

  public SymbolicGame through(Filter other) {
    return new SymbolicGame(world, side, game, watch, alarm, Optional.of(other));
  }

  /** Returns how many queries the watched layer has been asked in a state, by each counter. */
  public List<Term> counts(Value state) {
    return IntStream.range(0, counters().size())
        .mapToObj(i -> ((Obj) state).object(game.layers().size()).term(i))
        .toList();
  }

  private List<String> counters() {
    return watch.map(one -> List.copyOf(one.most().keySet())).orElse(List.of());
  }

  public Name side() {
    return side;
  }

  public GameForm game() {
    return game;
  }

  /** Returns the paths of the constructors. */
  public List<GamePath> start(List<Term> hypotheses) {
    return traceStart(hypotheses).stream().map(SymbolicPath.Ended::result).toList();
  }

  /** Like {@link #start}, with what happened on each path. */
  public List<SymbolicPath.Ended<GamePath>> traceStart(List<Term> hypotheses) {
    return moves(
        SymbolicPath.Mode.CONSTRUCTOR,
        Obj.NULL,
        "",
        hypotheses,
        vm -> List.of(Obj.NULL, construct(vm)));
  }

  /**
   * Returns the tests that the next turn may make of a paused state, for the search to guess from.
   */
  public List<Term> nextTests(Value state, List<Term> hypotheses) {
    return SymbolicPath.explore(
            world,
            SymbolicPath.Mode.QUERY,
            side,
            hypotheses,
            path -> PausedQueries.nextTests(path, this::atBoundary, state))
        .stream()
        .flatMap(one -> one.result().stream())
        .toList();
  }

  /**
   * Returns the paths of a query from a state, or of the next turn of a paused one, with what
   * happened on each.
   */
  public List<SymbolicPath.Ended<GamePath>> trace(
      Value state, Queries.Case query, List<Term> hypotheses) {
    return moves(
        SymbolicPath.Mode.QUERY,
        state,
        query.method(),
        hypotheses,
        vm ->
            PausedQueries.run(
                vm,
                state,
                own -> cross(vm, 0, own.object(0), query.method(), query.arguments(), true)));
  }

  private List<SymbolicPath.Ended<GamePath>> moves(
      SymbolicPath.Mode mode,
      Value before,
      Object place,
      List<Term> hypotheses,
      Function<Vm, List<Value>> answerAndState) {
    Set<SymbolicPath> paidFor = new HashSet<>();
    List<SymbolicPath.Ended<GamePath>> paths =
        SymbolicPath.explore(
            world,
            mode,
            side,
            hypotheses,
            path -> {
              Optional<Pass> pass = filter.map(one -> one.begin(path, before));
              pass.ifPresent(path::screenWith);
              if (isPossibilistic()) {
                path.tolerateUnknowns();
              }
              List<Value> result = answerAndState.apply(new Vm(path, this::atBoundary));
              if (world.hasListDomain()) {
                // Two answers are only seen to agree if they are held alike.
                Values.objects(result.get(0)).forEach(part -> Sequences.convert(path, part));
              }
              FlatValue answer = FlatValue.ofData(result.get(0));
              if (pass.isEmpty()) {
                return finish(path, answer, (Obj) result.get(1));
              }
              FlatValue screened = answer.map(term -> pass.get().apply(term, place));
              pass.get().screen(result.get(1), place);
              if (PausedQueries.isPaused(result.get(1))
                  && PausedQueries.meetsBadEvent(
                      path, this::atBoundary, result.get(1), pass.get())) {
                paidFor.add(path);
              }
              return pass.get().end(finish(path, screened, (Obj) result.get(1)));
            });
    world
        .observer()
        .ifPresent(one -> one.traced(paths.stream().map(SymbolicPath.Ended::path).toList()));
    return paths.stream().filter(one -> !paidFor.contains(one.path())).toList();
  }

  /** A watch, and a flag that must never be set, need no probabilities. */
  private boolean isPossibilistic() {
    return filter.isEmpty() && (watch.isPresent() || alarm.forbidden());
  }

  private GamePath finish(SymbolicPath path, FlatValue answer, Obj state) {
    boolean paused = PausedQueries.isPaused(state);
    // Flags count as they are when the query has ended.
    boolean over = !paused && alarm.ends(path, state);
    // A game that is over needs no probabilities.
    if (path.isInexact() && !over && !isPossibilistic()) {
      throw new Stop(
          "Sample.outside is read only as a bad event; use hopWithin to reach a game without it");
    }
    return new GamePath(
        path.conditions(),
        path.facts(),
        over ? GamePath.OVER : paused ? PausedQueries.ANSWER : answer,
        over ? Obj.NULL : state,
        path.fills());
  }

  private Obj construct(Vm vm) {
    Deque<Obj> objects = new ArrayDeque<>();
    // No code sees these. Their bounds may be counts, so they are no ints then.
    Leaf.Width width =
        world.counts().parameters().isEmpty() ? Leaf.Width.INT : Leaf.Width.UNBOUNDED;
    List<Value> zeros = Collections.nCopies(counters().size(), new Leaf(Ints.ZERO, width));
    List<Obj> counter =
        zeros.isEmpty() ? List.of() : List.of(new Obj(Kind.ARRAY, "[I", "", zeros, vm.path()));
    for (int depth = game.layers().size() - 1; depth >= 0; depth--) {
      GameForm.Layer layer = game.layers().get(depth);
      List<Value> arguments = new ArrayList<>(layer.arguments());
      if (layer.inner() >= 0) {
        String specification = game.layers().get(depth + 1).specification();
        arguments.add(
            layer.inner(),
            new Obj(
                Kind.INNER,
                specification,
                depth + 1,
                Stream.concat(Stream.of(objects.element()), counter.stream()).toList(),
                vm.path()));
      }
      vm.path().show(new PathEvent.Enters(depth, ""));
      objects.push(vm.construct(layer.type(), layer.descriptor(), arguments));
    }
    objects.addAll(counter);
    return new Obj(Kind.ARRAY, "[Ljava/lang/Object;", "", List.copyOf(objects), vm.path());
  }

  private Value atBoundary(Vm vm, Call call) {
    boolean direct = vm.takeDirectCall();
    Obj boundary = call.expect(0, Kind.INNER);
    Method method =
        vm.classes()
            .query(boundary.type(), call.name(), call.descriptor())
            .orElseThrow(call::unknown);
    int depth = (Integer) boundary.data();
    for (int i = 0; i < counters().size() && watch.orElseThrow().depth() == depth; i++) {
      if (QueryBounds.counts(counters().get(i), method.getName())) {
        tally(vm.path(), boundary.object(1), i, watch.orElseThrow());
      }
    }
    return cross(vm, depth, boundary.object(0), method, call.rest(), direct);
  }

  private void tally(SymbolicPath path, Obj counts, int index, Watch watched) {
    String counter = counters().get(index);
    Term count = Ints.plus(counts.term(index), Ints.ONE);
    path.require(
        Ints.atMost(count, requireNonNull(watched.most().get(counter))),
        "the reduction may ask too many queries"
            + (counter.equals(QueryBounds.ALL) ? "" : " to " + counter)
            + (" for " + watched.claim()));
    counts.set(path, index, ((Leaf) counts.parts().get(index)).with(count));
  }

  private Value cross(
      Vm vm, int depth, Obj oracle, Method method, List<Value> arguments, boolean direct) {
    vm.path().show(new PathEvent.Enters(depth, method.getName()));
    if (watch.isPresent() && watch.get().depth() == depth) {
      vm.path()
          .require(
              watch.get().allowed().contains(vm, method, arguments),
              method.getName()
                  + " may be asked on arguments that "
                  + watch.get().claim()
                  + " says nothing about");
    }
    List<Value> copies =
        arguments.stream().map(argument -> Values.copyData(argument, vm.path())).toList();
    Value answer = vm.query(oracle, method, copies, direct);
    vm.path().show(new PathEvent.Leaves(depth));
    return Values.copyData(answer, vm.path());
  }
}
