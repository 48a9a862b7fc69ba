package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.search.CounterModels;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Terms for the tests of single rules. */
final class Samples {
  private static final Name ROOT = Name.root("");
  static final Term N =
      Symbol.within(ROOT.child("n"), Symbol.Role.PARAMETER, Interval.of(2, 1000)).apply();
  static final Term TWO_N = Ints.plus(N, N);
  static final Term X = variable("x", Sort.INT);
  static final Term MESSAGE = Symbol.of(ROOT.child("m"), Symbol.Role.VARIABLE, Sort.BITS).apply(N);

  /** The one variable of a key that is a number. */
  static final Term ANY_KEY =
      AnyKey.of(Table.empty(Optional.empty()).with(FlatValue.ofData(Leaf.of(0)), Table.PRESENT))
          .get(0);

  private Samples() {}

  /** Returns a bound on all queries together. */
  static QueryBounds<Term> upTo(Term most) {
    return QueryBounds.<Term>none(List.of("ask")).with(QueryBounds.ALL, most);
  }

  static Term variable(String name, Sort sort) {
    return Symbol.of(ROOT.child(name), Symbol.Role.VARIABLE, sort).apply();
  }

  /** Applies an unknown function. Its result has n bits if it is a string. */
  static Term opaque(Sort sort, Term argument) {
    Symbol symbol = Symbol.of(ROOT.child("f"), Symbol.Role.OPAQUE, sort);
    return sort == Sort.BITS ? symbol.apply(N, argument) : symbol.apply(argument);
  }

  static Term bits(Name side, int number) {
    return Draws.bits(side.child(".draw" + number), N);
  }

  static Term below(Name side, int number) {
    return Draws.below(side.child(".draw" + number), N);
  }

  /** Applies a random function whose values are strings of this length. */
  static Term cell(Name side, String name, Term length, Term... key) {
    return Symbol.of(side.child(name), Symbol.Role.RANDOM_FUNCTION, Sort.BITS)
        .apply(Stream.concat(Stream.of(length), Stream.of(key)).toList());
  }

  static Solver solver() {
    Solver solver = new Solver(Solver.QUESTIONS, Long.MAX_VALUE, CounterModels::find);
    solver.renew();
    return solver;
  }

  static boolean holds(Term formula) {
    return solver().proves(List.of(), formula);
  }

  /** Returns a game's state with these fields. */
  static Obj state(Value... fields) {
    return new Obj(Obj.Kind.INSTANCE, "Game", "", List.of(fields), null);
  }

  static GamePath path(
      List<Term> conditions, Value answer, Value state, SymbolicPath.Fill... fills) {
    return new GamePath(conditions, List.of(), FlatValue.ofData(answer), state, List.of(fills));
  }
}
