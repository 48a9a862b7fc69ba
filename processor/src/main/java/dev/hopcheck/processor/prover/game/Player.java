package dev.hopcheck.processor.prover.game;

import dev.hopcheck.processor.prover.exec.Call;
import dev.hopcheck.processor.prover.exec.Screen;
import dev.hopcheck.processor.prover.exec.Trail;
import dev.hopcheck.processor.prover.exec.Vm;
import dev.hopcheck.processor.prover.exec.World;
import dev.hopcheck.processor.prover.term.Ints;
import dev.hopcheck.processor.prover.term.Name;
import dev.hopcheck.processor.prover.term.Stop;
import dev.hopcheck.processor.prover.term.Term;
import dev.hopcheck.processor.prover.value.Flat;
import dev.hopcheck.processor.prover.value.Leaf;
import dev.hopcheck.processor.prover.value.Obj;
import dev.hopcheck.processor.prover.value.Obj.Kind;
import dev.hopcheck.processor.prover.value.Value;
import dev.hopcheck.processor.prover.value.Values;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** Runs one game symbolically. */
public final class Player {
  /** The layer at this depth must be asked nothing but these queries, and at most so many. */
  public record Watch(int depth, Queries allowed, Optional<Term> most, String claim) {}

  /** Changes what a game does, path by path. */
  public interface Filter {
    Pass begin(Trail trail, Value before);
  }

  /** A filter at work on one path. */
  public interface Pass extends Screen {
    /** Screens the fields of a state. */
    void screen(Value state, Object place);

    Move end(Move move);
  }

  public static final Name LEFT = Name.root("left");
  public static final Name RIGHT = Name.root("right");

  private final World world;
  private final Name side;
  private final GameForm game;
  private final Optional<Watch> watch;
  private final Alarm alarm;
  private final Optional<Filter> filter;

  /** The names of all that this game draws lie below the side. */
  public Player(World world, Name side, GameForm game, Optional<Watch> watch) {
    this(world, side, game, watch, Alarm.NONE, Optional.empty());
  }

  private Player(
      World world,
      Name side,
      GameForm game,
      Optional<Watch> watch,
      Alarm alarm,
      Optional<Filter> filter) {
    this.alarm = alarm;
    this.filter = filter;
    this.world = world;
    this.side = side;
    this.game = game;
    this.watch = watch;
  }

  public Player with(Alarm other) {
    return new Player(world, side, game, watch, other, filter);
  }

  public Player through(Filter other) {
    return new Player(world, side, game, watch, alarm, Optional.of(other));
  }

  /** Returns how many queries the watched layer has been asked in a state, if they are counted. */
  public Optional<Term> count(Value state) {
    return watch
        .flatMap(Watch::most)
        .map(most -> ((Obj) state).object(game.layers().size()).term(0));
  }

  public Name side() {
    return side;
  }

  public GameForm game() {
    return game;
  }

  /** Returns the paths of the constructors. */
  public List<Move> start(List<Term> hypotheses) {
    return moves(
        Trail.Mode.CONSTRUCTOR, Obj.NULL, "", hypotheses, vm -> List.of(Obj.NULL, construct(vm)));
  }

  /** Returns the paths of a query from a state. */
  public List<Move> ask(Value state, Queries.Case query, List<Term> hypotheses) {
    return moves(
        Trail.Mode.QUERY,
        state,
        query.method(),
        hypotheses,
        vm -> {
          Obj own = (Obj) Values.map(state, vm.trail(), term -> term);
          return List.of(cross(vm, 0, own.object(0), query.method(), query.arguments()), own);
        });
  }

  private List<Move> moves(
      Trail.Mode mode,
      Value before,
      Object place,
      List<Term> hypotheses,
      Function<Vm, List<Value>> answerAndState) {
    return Trail.explore(
            world,
            mode,
            side,
            hypotheses,
            trail -> {
              Optional<Pass> pass = filter.map(one -> one.begin(trail, before));
              pass.ifPresent(trail::screenWith);
              List<Value> result = answerAndState.apply(new Vm(trail, this::atBoundary));
              Flat answer = Flat.ofData(result.get(0));
              if (pass.isEmpty()) {
                return finish(trail, answer, (Obj) result.get(1));
              }
              Flat screened = answer.map(term -> pass.get().apply(term, place));
              pass.get().screen(result.get(1), place);
              return pass.get().end(finish(trail, screened, (Obj) result.get(1)));
            })
        .stream()
        .map(Trail.Ended::result)
        .toList();
  }

  private Move finish(Trail trail, Flat answer, Obj state) {
    boolean over = alarm.ends(trail, state);
    // A watch, and a flag that must never be set, need no probabilities; nor does a game that is
    // over.
    boolean possibilistic = filter.isEmpty() && (watch.isPresent() || alarm.forbidden());
    if (trail.isInexact() && !over && !possibilistic) {
      throw new Stop(
          "Sample.outside is read only as a bad event; use hopWithin to reach a game without it");
    }
    return new Move(
        trail.conditions(),
        trail.facts(),
        over ? Move.OVER : answer,
        over ? Obj.NULL : state,
        trail.fills());
  }

  private Obj construct(Vm vm) {
    Deque<Obj> objects = new ArrayDeque<>();
    List<Obj> counter =
        watch
            .flatMap(Watch::most)
            .map(most -> new Obj(Kind.ARRAY, "[I", "", List.of(Leaf.of(0)), vm.trail()))
            .stream()
            .toList();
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
                vm.trail()));
      }
      objects.push(vm.construct(layer.type(), layer.descriptor(), arguments));
    }
    objects.addAll(counter);
    return new Obj(Kind.ARRAY, "[Ljava/lang/Object;", "", List.copyOf(objects), vm.trail());
  }

  private Value atBoundary(Vm vm, Call call) {
    Obj boundary = call.expect(0, Kind.INNER);
    Method method =
        vm.classes()
            .query(boundary.type(), call.name(), call.descriptor())
            .orElseThrow(call::unknown);
    int depth = (Integer) boundary.data();
    watch
        .filter(one -> one.depth() == depth && one.most().isPresent())
        .ifPresent(one -> tally(vm.trail(), boundary.object(1), one));
    return cross(vm, depth, boundary.object(0), method, call.rest());
  }

  private static void tally(Trail trail, Obj counter, Watch watch) {
    Term count = Ints.plus(counter.term(0), Ints.ONE);
    trail.require(
        Ints.atMost(count, watch.most().orElseThrow()),
        "the reduction may ask too many queries for " + watch.claim());
    counter.set(trail, 0, Leaf.of(count));
  }

  private Value cross(Vm vm, int depth, Obj oracle, Method method, List<Value> arguments) {
    if (watch.isPresent() && watch.get().depth() == depth) {
      vm.trail()
          .require(
              watch.get().allowed().contains(vm, method, arguments),
              method.getName()
                  + " may be asked on arguments that "
                  + watch.get().claim()
                  + " says nothing about");
    }
    List<Value> copies =
        arguments.stream().map(argument -> Values.copyData(argument, vm.trail())).toList();
    return Values.copyData(
        vm.ask(oracle, method.getName(), Type.getMethodDescriptor(method), copies), vm.trail());
  }
}
