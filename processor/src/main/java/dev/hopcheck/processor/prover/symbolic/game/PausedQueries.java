package dev.hopcheck.processor.prover.symbolic.game;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.WellFormed;
import dev.hopcheck.processor.prover.symbolic.bytecode.Pause;
import dev.hopcheck.processor.prover.symbolic.bytecode.Sequences;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.TestFilter;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.ValueShape;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A game whose query has paused in a loop. It answers that it has, and keeps the running methods in
 * its state. The only query that it then takes is to go on.
 */
public final class PausedQueries {
  /** Gives that query a method. */
  interface Paused {
    void nextTurn();
  }

  public static final Queries.Case NEXT_TURN =
      new Queries.Case(Paused.class.getMethods()[0], List.of(), List.of());

  static final FlatValue ANSWER = new FlatValue(ValueShape.unique("paused"), List.of());

  /** The place of all tests that are left out a turn early. */
  private static final Object AHEAD = "the next turn";

  private PausedQueries() {}

  public static boolean isPaused(Value state) {
    return ((Obj) state).parts().stream().anyMatch(Pause::isFrames);
  }

  /**
   * Runs a query, or the rest of the paused one, on a copy of the state. Returns the answer, which
   * means nothing at a pause, and the next state.
   */
  static List<Value> run(Vm vm, Value state, Function<Obj, Value> query) {
    Obj own = (Obj) Values.map(state, vm.path(), term -> term);
    Optional<Value> frames = own.parts().stream().filter(Pause::isFrames).findFirst();
    List<Value> parts = new ArrayList<>(own.parts());
    parts.removeIf(Pause::isFrames);
    Value answer = Obj.NULL;
    try {
      answer = frames.isPresent() ? Pause.resume(vm, (Obj) frames.get()) : query.apply(own);
    } catch (Pause pause) {
      parts.add(pause.frames());
      // A list that grows in each turn keeps one pattern only as a sequence.
      Values.objects(pause.frames()).stream()
          .filter(one -> one.type().equals(Values.ARRAY_LIST) && !one.parts().isEmpty())
          .forEach(list -> Sequences.convert(vm.path(), list));
    }
    return List.of(answer, new Obj(own.kind(), own.type(), own.data(), parts, vm.path()));
  }

  /** Returns the tests that the next turn may make of a paused state. No proof relies on which. */
  static List<Term> nextTests(SymbolicPath path, Vm.Host host, Value state) {
    Set<Term> tests = new LinkedHashSet<>();
    path.nested(
        SymbolicPath.Mode.QUERY,
        List.of(),
        ahead -> {
          try {
            List<Value> unused = run(new Vm(ahead, host), state, own -> Obj.NULL);
          } catch (Stop stop) {
            // The turn itself will meet it, if it can happen.
          }
          return tests.addAll(ahead.conditions());
        });
    return List.copyOf(tests);
  }

  /**
   * A turn often tests what the last one has drawn, when that is no longer fresh. So this forks on
   * those tests' bad events now, and returns whether the path is one on which some has happened.
   * The filter has then noted that event, to be paid for.
   */
  static boolean meetsBadEvent(SymbolicPath path, Vm.Host host, Value state, TestFilter filter) {
    List<Term> held = Term.draws(GamePath.termsOf(state));
    Term asScreened = Logic.TRUE;
    for (Term test : held.isEmpty() ? List.<Term>of() : nextTests(path, host, state)) {
      if (held.containsAll(Term.draws(List.of(test)))
          && !test.mentions(Symbol.Role.RANDOM_FUNCTION)
          && path.proves(WellFormed.of(test))) {
        asScreened = Logic.and(asScreened, Logic.equal(test, filter.apply(test, AHEAD)));
      }
    }
    return !path.decide(asScreened);
  }
}
