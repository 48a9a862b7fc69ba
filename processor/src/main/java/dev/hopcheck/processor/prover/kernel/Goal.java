package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import java.util.List;

/** A fact about games that the rules of chains leave to be shown, for the context's adversaries. */
public sealed interface Goal {
  ClaimForm context();

  List<GameForm> games();

  /** The games answer alike. */
  record Equivalent(List<GameForm> games, ClaimForm context) implements Goal {}

  /** The game's layer at this depth is asked only the inner claim's queries, within its bound. */
  record Confined(List<GameForm> games, ClaimForm context, int depth, ClaimForm inner)
      implements Goal {}

  /**
   * The games answer alike until a flag is set: any of the first's, or of the second's outer
   * layers.
   */
  record UntilBad(List<GameForm> games, ClaimForm context, int depth) implements Goal {}

  /** No flag of the game's outer layers is ever set. */
  record NeverBad(List<GameForm> games, ClaimForm context, int depth) implements Goal {}

  /** The game sets a flag with no more probability than the error. */
  record RarelyBad(List<GameForm> games, ClaimForm context, Ratio error) implements Goal {}

  /** No adversary has more advantage than the error. */
  record Near(List<GameForm> games, ClaimForm context, Ratio error) implements Goal {
    /** Returns the goal that the games are identical until either sets a flag. */
    public UntilBad untilBad() {
      return new UntilBad(games, context, games.get(1).layers().size());
    }

    /** Such games are as likely to get there, so it is enough that one of them rarely does. */
    public RarelyBad rarelyBad(int side) {
      return new RarelyBad(List.of(games.get(side)), context, error);
    }
  }
}
