package dev.hopcheck.processor.prover.replay;

import dev.hopcheck.processor.prover.logic.EveryTurn;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.runtime.Bits;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows the turns of a counted loop one by one, with the draws that the JVM made. That gives
 * values to the long strings that their draws are blocks of, and to what the open places hold in
 * the end.
 */
final class TurnReplay {
  private static final int MOST_TURNS = 200;

  /** Follows a path, and takes its draws from the front of the queue. */
  interface Follower {
    Truth follow(SymbolicPath path, Deque<SeededValues.Observed> observed, Interpretation scope);
  }

  private TurnReplay() {}

  static Truth run(
      PathEvent.Turns loop,
      Deque<SeededValues.Observed> observed,
      Interpretation scope,
      Follower follower) {
    List<Object> values = scope.values(loop.first());
    if (!(scope.value(loop.count()) instanceof BigInteger count)
        || count.compareTo(BigInteger.valueOf(MOST_TURNS)) > 0) {
      throw new Stop("a loop has too many rounds");
    }
    Map<Term, Bits> joined = new HashMap<>();
    List<List<Object>> history = new ArrayList<>();
    for (int turn = 0; turn < count.intValue(); turn++) {
      history.add(known(values));
      Map<Symbol, Object> variables =
          new HashMap<>(Map.of(loop.turn().symbol(), BigInteger.valueOf(turn)));
      for (int i = 0; i < loop.variables().size(); i++) {
        Term variable = loop.variables().get(i);
        if (variable.is(Symbol.Role.VARIABLE) && !variable.equals(loop.turn())) {
          variables.put(variable.symbol(), known(values).get(i));
        }
      }
      Interpretation round = scope.nextTurn(loop.draws()).with(variables);
      var taken =
          PathChoice.among(
              loop.steps(),
              round,
              one -> follower.follow(one.path(), new ArrayDeque<>(observed), round));
      if (taken.isEmpty() || follower.follow(taken.get().path(), observed, round) == Truth.FALSE) {
        return Truth.FALSE;
      }
      values = round.values(taken.get().result());
      for (Term draw : loop.joined().keySet()) {
        // A turn that does not make the draw leaves its block unused.
        int length = ((BigInteger) known(round.values(draw.arguments())).get(0)).intValueExact();
        joined.merge(
            draw, round.value(draw) instanceof Bits bits ? bits : Bits.zeros(length), Bits::concat);
      }
    }
    Truth fits = Truth.TRUE;
    for (Map.Entry<Term, Term> draw : loop.joined().entrySet()) {
      fits =
          fits.and(scope.unify(draw.getValue(), joined.getOrDefault(draw.getKey(), Bits.zeros(0))));
    }
    List<Object> last = known(values);
    history.add(last);
    fits = fits.and(bind(loop.last(), last, scope));
    for (EveryTurn fact : EveryTurn.among(loop.unfolding())) {
      fits =
          fits.and(
                  Truth.all(
                      history.size(), t -> bind(fact.valuesAt(Ints.of(t)), history.get(t), scope)))
              .and(Truth.all(history.size(), t -> scope.compare(fact.at(Ints.of(t)), true)))
              .and(scope.unify(loop.unfolding().get(0), true));
    }
    return fits;
  }

  private static Truth bind(List<Term> terms, List<Object> values, Interpretation scope) {
    return Truth.all(values.size(), i -> scope.unify(terms.get(i), values.get(i)));
  }

  private static List<Object> known(@Nullable List<Object> values) {
    if (values == null) {
      throw new Stop("a variable of a loop has no known value");
    }
    return values;
  }
}
