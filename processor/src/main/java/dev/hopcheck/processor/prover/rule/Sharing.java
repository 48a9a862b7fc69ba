package dev.hopcheck.processor.prover.rule;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.ArrayList;
import java.util.List;

/**
 * A side condition of {@link BadEvents}. Events are charged by what is known of both games' states,
 * so where the games share a random function, a cell is fresh only if neither has read it.
 *
 * @param met one application of each random function of either game
 */
public record Sharing(Functions functions, List<Term> met) {
  /** Returns the formula that the other game's state knows no cell that the charges rest on. */
  public Term leavesFresh(List<BadEvents.Charge> charges, Obj other) {
    List<Term> demands = new ArrayList<>();
    for (BadEvents.Charge charge : charges) {
      List<Term> unread = new ArrayList<>();
      charge.keys().forEach(key -> unread.add(ReadCells.untouched(key, other, function -> true)));
      charge.hits().stream()
          .flatMap(hit -> hit.sources().stream())
          .filter(source -> source.is(Symbol.Role.RANDOM_FUNCTION))
          .forEach(
              cell ->
                  unread.add(
                      ReadCells.untouched(
                          ReadCells.keyOf(cell), other, function -> mayBe(function, cell))));
      if (!unread.isEmpty() && !met.stream().allMatch(this::keepsKey)) {
        return Logic.FALSE;
      }
      demands.add(Logic.implies(charge.guard(), Logic.and(unread)));
    }
    return Logic.and(demands);
  }

  private boolean keepsKey(Term cell) {
    Term image = image(cell);
    return image.is(Symbol.Role.RANDOM_FUNCTION)
        && ReadCells.keyOf(image).equals(functions.substitution().all(ReadCells.keyOf(cell)));
  }

  /** Returns false only if the named function is known to be independent of the cell's. */
  private boolean mayBe(Symbol function, Term cell) {
    return !keepsKey(cell)
        || met.stream()
            .noneMatch(
                one ->
                    one.symbol().equals(function)
                        && keepsKey(one)
                        && !image(one).symbol().equals(image(cell).symbol()));
  }

  private Term image(Term cell) {
    return functions.substitution().apply(cell);
  }
}
