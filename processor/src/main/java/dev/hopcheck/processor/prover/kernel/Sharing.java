package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.ArrayList;
import java.util.List;

/**
 * A side condition of {@link BadEvents}. Events are charged by what is known of both games' states,
 * so where the games share a random function, a cell is fresh only if neither has read it.
 */
final class Sharing {
  private Sharing() {}

  /** Returns the formula that the other game's state knows no cell that the events rest on. */
  static Term leavesFresh(FunctionCoupling functions, List<BadEvents.Omitted> events, Obj other) {
    List<Term> demands = new ArrayList<>();
    for (BadEvents.Omitted omitted : events) {
      List<Term> unread = new ArrayList<>();
      omitted.keys().forEach(key -> unread.add(ReadCells.untouched(key, other, function -> true)));
      omitted.hits().stream()
          .flatMap(hit -> hit.sources().stream())
          .filter(source -> source.is(Symbol.Role.RANDOM_FUNCTION))
          .forEach(
              cell ->
                  unread.add(
                      ReadCells.untouched(
                          FunctionDefinition.key(cell),
                          other,
                          function -> functions.shares(function, cell.symbol()))));
      if (!unread.isEmpty() && !functions.keepsKeys()) {
        return Logic.FALSE;
      }
      demands.add(Logic.implies(omitted.guard(), Logic.and(unread)));
    }
    return Logic.and(demands);
  }
}
