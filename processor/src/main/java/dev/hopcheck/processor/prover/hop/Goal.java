package dev.hopcheck.processor.prover.hop;

import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.search.Hint;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import java.util.Optional;

/** What the prover has to show of a hop, for all parameters that meet the hypotheses. */
public sealed interface Goal {
  /** The games answer alike on the context's queries. */
  record Equivalent(GameForm left, GameForm right, ClaimForm context, Optional<Hint> hint)
      implements Goal {}

  /**
   * On the context's queries, the game's layer at this depth is asked only the inner claim's,
   * within its bound.
   */
  record Confined(GameForm game, ClaimForm context, int depth, ClaimForm inner, String name)
      implements Goal {}

  /**
   * The games answer alike until a flag is set: any of the first's, or of the second's outer
   * layers.
   */
  record UntilBad(GameForm left, GameForm right, int depth, ClaimForm context) implements Goal {}

  /** No flag of the game's outer layers is ever set. */
  record NeverBad(GameForm game, int depth, ClaimForm context) implements Goal {}

  /** No adversary of the context, which has a query bound, has more advantage than the error. */
  record Near(GameForm left, GameForm right, ClaimForm context, Ratio error) implements Goal {}

  /** A formula in the parameters holds. */
  record Holds(Term formula, String otherwise) implements Goal {}
}
