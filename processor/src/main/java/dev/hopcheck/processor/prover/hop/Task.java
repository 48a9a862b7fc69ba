package dev.hopcheck.processor.prover.hop;

import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.rule.BadEvents;
import dev.hopcheck.processor.prover.search.Hint;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import java.util.List;
import java.util.Optional;

/** Two games to compare, or one to watch, under the queries and the query bound of a claim. */
record Task(
    World world,
    List<Term> hypotheses,
    ClaimForm context,
    List<SymbolicGame> players,
    Optional<Hint> hint,
    Optional<Allowance> allowance) {
  /** How likely the events may be that the players leave out, and those events, by player. */
  record Allowance(Ratio error, List<BadEvents> events) {}

  Task(
      World world,
      List<Term> hypotheses,
      ClaimForm context,
      List<SymbolicGame> players,
      Optional<Hint> hint) {
    this(world, hypotheses, context, players, hint, Optional.empty());
  }
}
