package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A path after the rules for one game have been applied to it. */
public record Step(GamePath move, StatePattern next) {
  public Step map(UnaryOperator<Term> map) {
    return new Step(
        new GamePath(
            move.conditions().stream().map(map).toList(),
            move.facts().stream().map(map).toList(),
            move.answer().map(map),
            Obj.NULL,
            List.of()),
        next.map(map));
  }

  /** Returns it with more facts, which must hold whatever its draws are. */
  Step knowing(List<Term> more) {
    List<Term> facts = Stream.concat(move.facts().stream(), more.stream()).toList();
    return new Step(
        new GamePath(move.conditions(), facts, move.answer(), move.state(), move.fills()), next);
  }

  /** Returns every term that a coupling has to care about. */
  public List<Term> terms() {
    return Stream.concat(move.observed().stream(), next.terms().stream()).toList();
  }
}
