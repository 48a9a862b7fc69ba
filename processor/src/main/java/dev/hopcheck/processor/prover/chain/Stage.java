package dev.hopcheck.processor.prover.chain;

import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.search.Hint;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import java.util.List;
import java.util.Optional;

/** One step of a chain as its author wrote it. Reports show these; no verdict rests on them. */
sealed interface Stage {
  /**
   * A hop, by the fact that matches it or else by an equivalence, perhaps with an error term.
   *
   * @param witness the game that the fact matches, in a hop until bad
   */
  record Single(
      String number,
      GameForm left,
      GameForm right,
      Optional<Links.Match> match,
      Optional<Hint> hint,
      Ratio error,
      Optional<GameForm> witness)
      implements Stage {}

  /** A hybrid argument, with its step for each way through the code that builds it. */
  record Repeated(
      String number, GameForm left, GameForm right, Term index, Term length, List<List<Stage>> ways)
      implements Stage {}
}
