package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.FunctionForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.ValueShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The keys at which a game's random functions have had any effect: on a branch, an answer or the
 * state. Given all that has happened, a cell at any other key is still uniform. The keys are kept
 * in sets that follow the layers in the state.
 */
final class ReadCells {

  private ReadCells() {}

  /** Returns whether the term is a cell of a function that the state holds. */
  static boolean isCell(Term term, Value state) {
    return term.is(Symbol.Role.RANDOM_FUNCTION)
        && GamePath.objects(state).stream()
            .anyMatch(
                one ->
                    one.is(Kind.FUNCTION)
                        && one.data() instanceof FunctionForm family
                        && family.owns(term));
  }

  /**
   * Returns whether the state has the cell's function, or its cache, and so all keys read so far.
   */
  static boolean isRecorded(Term cell, Obj state) {
    return isCell(cell, state)
        || GamePath.objects(state).stream()
            .anyMatch(
                one ->
                    one.data() instanceof Table table
                        && table.place().filter(cell.symbol().name()::isWithin).isPresent());
  }

  /** Returns the formula that the cell has had an effect before. */
  static Term seen(Term cell, Obj state) {
    return find(state.parts(), cell)
        .map(set -> ((Table) set.data()).contains(FunctionDefinition.key(cell)))
        .orElse(Logic.FALSE);
  }

  /** Returns the move with every cell that it mentions added to the sets. */
  static GamePath after(GamePath move) {
    if (move.isOver()) {
      return move;
    }
    Obj state = (Obj) move.state();
    List<Value> parts = new ArrayList<>(state.parts());
    for (Term cell : Term.subterms(move.terms())) {
      if (isCell(cell, state)) {
        Optional<Obj> set = find(parts, cell);
        Table table = set.map(one -> (Table) one.data()).orElse(Table.empty(Optional.empty()));
        Obj more =
            Obj.value(
                Kind.TABLE,
                "java/util/HashSet",
                table.with(
                    new FlatValue(shapeOf(cell.symbol()), FunctionDefinition.key(cell)),
                    Table.PRESENT));
        set.ifPresentOrElse(old -> parts.set(parts.indexOf(old), more), () -> parts.add(more));
      }
    }
    return new GamePath(
        move.conditions(),
        move.facts(),
        move.answer(),
        new Obj(state.kind(), state.type(), state.data(), parts, null),
        move.fills());
  }

  /** Returns the formula that no cache of the state, nor a named function, was read at the key. */
  static Term untouched(List<Term> key, Obj state, Predicate<Symbol> functions) {
    List<Term> absent = new ArrayList<>();
    for (Obj object : GamePath.objects(state)) {
      if (object.data() instanceof Table table && table.keys() != null && table.base() != null) {
        boolean ofFunction =
            functionOf(table).map(functions::test).orElse(table.base().family().isPresent());
        if (ofFunction && Term.sorts(table.keys().terms()).equals(Term.sorts(key))) {
          absent.add(Logic.not(table.contains(key)));
        }
      }
    }
    return Logic.and(absent);
  }

  /** No key of a game's own has a symbol in its shape. */
  private static ValueShape shapeOf(Symbol function) {
    return new ValueShape(List.of(function), "cell");
  }

  private static Optional<Symbol> functionOf(Table table) {
    return Stream.ofNullable(table.keys())
        .flatMap(keys -> keys.shape().marks().stream())
        .filter(Symbol.class::isInstance)
        .map(Symbol.class::cast)
        .findFirst();
  }

  private static Optional<Obj> find(List<Value> parts, Term cell) {
    return parts.stream()
        .map(Obj.class::cast)
        .filter(
            one ->
                one.is(Kind.TABLE)
                    && functionOf((Table) one.data()).equals(Optional.of(cell.symbol())))
        .findFirst();
  }
}
