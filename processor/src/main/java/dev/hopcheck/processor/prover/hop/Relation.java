package dev.hopcheck.processor.prover.hop;

import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.List;

/**
 * What an equivalence was proved with, for the reader.
 *
 * @param matched whether random functions of the two games were identified
 */
public record Relation(List<GameForm> games, List<Case> cases, boolean matched) {
  /** The two states have these patterns, and the formulas hold of their variables. */
  public record Case(List<Value> patterns, List<Term> variables, List<Term> formulas) {}
}
