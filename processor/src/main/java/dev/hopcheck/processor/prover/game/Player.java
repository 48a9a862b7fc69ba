package dev.hopcheck.processor.prover.game;

import dev.hopcheck.processor.prover.exec.Call;
import dev.hopcheck.processor.prover.exec.Trail;
import dev.hopcheck.processor.prover.exec.Vm;
import dev.hopcheck.processor.prover.exec.World;
import dev.hopcheck.processor.prover.term.Term;
import dev.hopcheck.processor.prover.value.Flat;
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
import org.objectweb.asm.Type;

/** Runs one game symbolically. */
public final class Player {
  /** The layer at this depth must be asked nothing but these queries. */
  public record Watch(int depth, Queries allowed, String claim) {}

  private final World world;
  private final String side;
  private final GameForm game;
  private final Optional<Watch> watch;

  /** The side begins the name of everything that this game draws. */
  public Player(World world, String side, GameForm game, Optional<Watch> watch) {
    this.world = world;
    this.side = side;
    this.game = game;
    this.watch = watch;
  }

  public String side() {
    return side;
  }

  public GameForm game() {
    return game;
  }

  /** Returns the paths of the constructors. */
  public List<Move> start(List<Term> hypotheses) {
    return moves(Trail.Mode.CONSTRUCTOR, hypotheses, vm -> List.of(Obj.NULL, construct(vm)));
  }

  /** Returns the paths of a query from a state. */
  public List<Move> ask(Value state, Queries.Case query, List<Term> hypotheses) {
    return moves(
        Trail.Mode.QUERY,
        hypotheses,
        vm -> {
          Obj own = (Obj) Values.map(state, vm.trail(), term -> term);
          return List.of(cross(vm, 0, own.object(0), query.method(), query.arguments()), own);
        });
  }

  private List<Move> moves(
      Trail.Mode mode, List<Term> hypotheses, Function<Vm, List<Value>> answerAndState) {
    return Trail.explore(
            world,
            mode,
            side,
            hypotheses,
            trail -> {
              List<Value> result = answerAndState.apply(new Vm(trail, this::atBoundary));
              return new Move(
                  trail.conditions(),
                  trail.facts(),
                  Flat.ofData(result.get(0)),
                  result.get(1),
                  trail.fills());
            })
        .stream()
        .map(Trail.Ended::result)
        .toList();
  }

  private Obj construct(Vm vm) {
    Deque<Obj> objects = new ArrayDeque<>();
    for (int depth = game.layers().size() - 1; depth >= 0; depth--) {
      GameForm.Layer layer = game.layers().get(depth);
      List<Value> arguments = new ArrayList<>(layer.arguments());
      if (layer.inner() >= 0) {
        String specification = game.layers().get(depth + 1).specification();
        arguments.add(
            layer.inner(),
            new Obj(Kind.INNER, specification, depth + 1, List.of(objects.element()), vm.trail()));
      }
      objects.push(vm.construct(layer.type(), layer.descriptor(), arguments));
    }
    return new Obj(Kind.ARRAY, "[Ljava/lang/Object;", "", List.copyOf(objects), vm.trail());
  }

  private Value atBoundary(Vm vm, Call call) {
    Obj boundary = call.expect(0, Kind.INNER);
    Method method =
        vm.classes()
            .query(boundary.type(), call.name(), call.descriptor())
            .orElseThrow(call::unknown);
    return cross(vm, (Integer) boundary.data(), boundary.object(0), method, call.rest());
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
