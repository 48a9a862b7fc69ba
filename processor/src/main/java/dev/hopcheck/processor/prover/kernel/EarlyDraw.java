package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * {@link Hoist} for a query. The first time that it makes its n-th draw, that one may as well have
 * been made at the start, for nothing has depended on it. The state then notes that it is used up.
 *
 * <p>That must depend on the game's own run alone. How a path is written may vary with the state of
 * the other game, which may have known the value all along.
 */
public record EarlyDraw(Method query, Term draw) {
  public EarlyDraw {
    if (!draw.is(Symbol.Role.DRAW) || !draw.arguments().stream().allMatch(Term::isFixed)) {
      throw new Stop("only a draw of a fixed size can be made at the start");
    }
  }

  /** Returns the random function of no arguments that it becomes. */
  public Term cell() {
    Name name = draw.symbol().name().child(" of " + query.getName(), query);
    return draw.symbol().renamed(name, Symbol.Role.RANDOM_FUNCTION).apply(draw.arguments());
  }

  /** Rewrites a path of a query, on which draws were made under these names. */
  GamePath apply(Method asked, Obj before, GamePath move, List<Name> made) {
    Optional<Name> place = made.stream().filter(draw.symbol().name()::isWithin).findFirst();
    if (!asked.equals(query)
        || place.isEmpty()
        || before.parts().stream().anyMatch(part -> equals(((Obj) part).data()))) {
      return move;
    }
    if (Term.draws(move.terms()).stream()
        .anyMatch(one -> one.symbol().name().isWithin(place.get()) && !one.equals(draw))) {
      throw new Stop("a draw that is made at the start is not always of one kind");
    }
    GamePath early = move.map(new Substitution(term -> term.equals(draw) ? cell() : null));
    if (early.isOver()) {
      return early;
    }
    Obj state = (Obj) early.state();
    List<Value> parts = new ArrayList<>(state.parts());
    parts.add(Obj.value(Obj.Kind.CLASS, "java/lang/Class", this));
    return new GamePath(
        early.conditions(),
        early.facts(),
        early.answer(),
        new Obj(state.kind(), state.type(), state.data(), parts, null),
        early.fills());
  }
}
