package dev.hopcheck.processor.prover.replay;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.hopcheck.internal.game.Query;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the path that one call on the JVM took, and gives its symbols their values. */
final class PathChoice {

  private static final int MOST_ROUNDS = 600;

  /** A loop whose body is being followed, and the scope in which it was entered. */
  private record OpenLoop(PathEvent.LoopBody body, Interpretation entry) {}

  private final SeededInstance instance;
  private int rounds;

  PathChoice(SeededInstance instance) {
    this.instance = instance;
  }

  /**
   * Returns one that surely fits, or else the only one that may; or nothing if none does. What the
   * test has bound for that one stays bound.
   *
   * @throws Stop if several may fit
   */
  static <T> Optional<T> among(List<T> candidates, Interpretation scope, Function<T, Truth> fits) {
    List<T> possible = new ArrayList<>();
    Runnable redo = () -> {};
    for (T candidate : candidates) {
      int mark = scope.mark();
      Truth truth = fits.apply(candidate);
      if (truth == Truth.TRUE) {
        return Optional.of(candidate);
      }
      Runnable undone = scope.undo(mark);
      if (truth == Truth.UNKNOWN) {
        possible.add(candidate);
        redo = undone;
      }
    }
    if (possible.size() > 1) {
      throw new Stop("the run does not show which path it took");
    }
    redo.run();
    return possible.stream().findFirst();
  }

  /** Returns the one path that has the run's draws, and whose conditions hold. */
  SymbolicPath.Ended<GamePath> of(
      List<SymbolicPath.Ended<GamePath>> paths,
      List<SeededValues.Observed> observed,
      Interpretation scope) {
    SymbolicPath.Ended<GamePath> taken =
        among(
                paths,
                scope,
                one -> {
                  Deque<SeededValues.Observed> left = new ArrayDeque<>(observed);
                  Truth fits = follow(one.path(), left, scope, null);
                  return left.isEmpty() ? fits : Truth.FALSE;
                })
            .orElseThrow(() -> new Mismatch("no path fits the JVM's branches, draws and loops"));
    if (paths.stream().filter(one -> scope.holds(one.path().conditions()) == Truth.TRUE).count()
        > 1) {
      throw new Mismatch("two paths apply");
    }
    return taken;
  }

  private Truth follow(
      SymbolicPath path,
      Deque<SeededValues.Observed> observed,
      Interpretation scope,
      @Nullable OpenLoop open) {
    Truth fits = Truth.TRUE;
    for (PathEvent event : path.events()) {
      if (event instanceof PathEvent.Fork fork) {
        // A fork inside a draw comes before the draw's value does, so it is tested again below.
        fits = scope.compare(fork.condition(), true) == Truth.FALSE ? Truth.FALSE : fits;
      } else if (event instanceof PathEvent.Sampled draw) {
        fits = fits.and(next(observed, "", List.of(draw.input()), draw.result(), scope));
      } else if (event instanceof PathEvent.SchemeCall call) {
        fits =
            fits.and(
                call.deterministic()
                    ? instance.ask(call, scope)
                    : next(
                        observed,
                        Query.signature(call.method()),
                        call.inputs(),
                        call.result(),
                        scope));
      } else if (event instanceof PathEvent.Scan scan) {
        choose(scan, scope);
      } else if (event instanceof PathEvent.Turns loop) {
        fits =
            fits.and(
                TurnReplay.run(
                    loop, observed, scope, (turn, left, round) -> follow(turn, left, round, null)));
      } else if (event instanceof PathEvent.LoopCall call) {
        OpenLoop loop =
            call.body().isPresent() ? new OpenLoop(call.body().get(), scope) : requireNonNull(open);
        fits = fits.and(run(loop, call, scope));
      }
      if (fits == Truth.FALSE) {
        return fits;
      }
    }
    return fits.and(scope.holds(path.conditions()));
  }

  /** Binds a scan's key to the one that passes its test, or to any if none does. */
  private static void choose(PathEvent.Scan scan, Interpretation scope) {
    Set<List<Object>> keys = new LinkedHashSet<>();
    Table.Base older = scan.table().base();
    if (older != null && scope.value(older.members()) instanceof Interpretation.KeySet set) {
      keys.addAll(set.keys().keySet());
    }
    scan.table()
        .writes()
        .forEach(write -> Stream.ofNullable(scope.values(write.key())).forEach(keys::add));
    if (!keys.isEmpty()
        && scan.skipped().stream()
            .flatMap(List::stream)
            .anyMatch(PathEvent.Sampled.class::isInstance)) {
      throw new Stop("the run does not show how often a scan read a random function");
    }
    List<List<Object>> passing = new ArrayList<>();
    for (List<Object> key : keys) {
      int mark = scope.mark();
      Truth found = bind(scan.key(), key, scope).and(scope.compare(scan.found(), true));
      Runnable unused = scope.undo(mark);
      if (found == Truth.UNKNOWN) {
        throw new Stop("the run does not show which entries pass a scan's test");
      }
      if (found == Truth.TRUE) {
        passing.add(key);
      }
    }
    if (passing.size() > 1) {
      throw new Stop("the run does not show which entry a scan met first");
    }
    Stream.concat(passing.stream(), keys.stream())
        .findFirst()
        .ifPresent(key -> bind(scan.key(), key, scope));
  }

  @CanIgnoreReturnValue
  private static Truth bind(List<Term> terms, List<Object> values, Interpretation scope) {
    return Truth.all(terms.size(), i -> scope.unify(terms.get(i), values.get(i)));
  }

  private Truth next(
      Deque<SeededValues.Observed> observed,
      String method,
      List<Value> inputs,
      Value result,
      Interpretation scope) {
    SeededValues.Observed actual = observed.poll();
    if (actual == null || !actual.method().equals(method)) {
      return Truth.FALSE;
    }
    Truth same = new ValueMatch(instance, scope, false).all(inputs, actual.inputs());
    return same == Truth.FALSE
        ? same
        : same.and(new ValueMatch(instance, scope, true).of(result, actual.result()));
  }

  /**
   * Gives a summary the value that its general body computes, round by round. The invariant, which
   * the body was read under, must hold in each.
   */
  private Truth run(OpenLoop loop, PathEvent.LoopCall call, Interpretation scope) {
    FlatValue result = FlatValue.ofData(call.result());
    List<Term> results = new ArrayList<>(result.terms());
    List<Object> arguments = scope.values(call.arguments());
    if (arguments == null) {
      return Truth.UNKNOWN;
    }
    if (++rounds > MOST_ROUNDS) {
      throw new Stop("a loop has too many rounds");
    }
    Map<Symbol, Object> variables = new HashMap<>();
    loop.body().variables().forEach((at, term) -> variables.put(term.symbol(), arguments.get(at)));
    Interpretation round = loop.entry().with(variables);
    Truth inside = round.holds(loop.body().invariant());
    if (inside != Truth.TRUE) {
      return inside;
    }
    Optional<SymbolicPath.Ended<Optional<Value>>> taken =
        among(
            loop.body().paths(), round, one -> follow(one.path(), new ArrayDeque<>(), round, loop));
    if (taken.isEmpty()) {
      return Truth.FALSE;
    }
    FlatValue computed = FlatValue.ofData(taken.get().result().orElseThrow());
    if (!computed.shape().equals(result.shape())) {
      return Truth.FALSE;
    }
    List<Term> terms = new ArrayList<>(computed.terms());
    call.shapes()
        .forEach(
            (shape, has) -> {
              results.add(has);
              terms.add(shape.equals(computed.shape()) ? Ints.ONE : Ints.ZERO);
            });
    List<Object> values = round.values(terms);
    return values == null
        ? Truth.UNKNOWN
        : Truth.all(results.size(), i -> scope.unify(results.get(i), values.get(i)));
  }
}
