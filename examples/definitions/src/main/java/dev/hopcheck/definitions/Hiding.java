package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;

/** A commitment does not tell which of two messages it holds. */
public interface Hiding<P, M, C> {
  /** Returns the public parameters, the same every time. */
  P parameters();

  /** Commits to one of the messages, with a fresh opening. */
  C commit(M left, M right);

  /** Claims that the scheme is hiding. */
  static <P, M, R, C> Claim<Hiding<P, M, C>> of(Commitment<P, M, R, C> scheme) {
    return Claim.of(HidingGames.sender(scheme, Side.LEFT), HidingGames.sender(scheme, Side.RIGHT))
        .query(Hiding::commit, scheme.messages(), scheme.messages());
  }

  /** Commits to the message on one side. */
  @Oracle
  final class Sender<P, M, R, C> implements Hiding<P, M, C> {
    private final Commitment<P, M, R, C> scheme;
    private final Side side;
    private final P parameters;

    Sender(Commitment<P, M, R, C> scheme, Side side) {
      this.scheme = scheme;
      this.side = side;
      this.parameters = scheme.setup();
    }

    @Override
    public P parameters() {
      return parameters;
    }

    @Override
    public C commit(M left, M right) {
      return scheme.commit(parameters, side.pick(left, right), scheme.openings().sample());
    }
  }
}
