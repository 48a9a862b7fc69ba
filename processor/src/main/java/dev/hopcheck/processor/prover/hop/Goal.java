package dev.hopcheck.processor.prover.hop;

import dev.hopcheck.processor.prover.game.ClaimForm;
import dev.hopcheck.processor.prover.game.GameForm;
import dev.hopcheck.processor.prover.search.Hint;
import dev.hopcheck.processor.prover.term.Term;
import java.util.Optional;

/** What the prover has to show of a hop, for all parameters that meet the hypotheses. */
public sealed interface Goal {
  /** The games answer alike on the context's queries. */
  record Equivalent(GameForm left, GameForm right, ClaimForm context, Optional<Hint> hint)
      implements Goal {}

  /** On the context's queries, the game's layer at this depth is asked only the inner claim's. */
  record Confined(GameForm game, ClaimForm context, int depth, ClaimForm inner, String name)
      implements Goal {}

  /** A formula in the parameters holds. */
  record Holds(Term formula, String otherwise) implements Goal {}
}
