package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;

/** Nobody opens one commitment to two messages. */
public interface Binding<P, M, R> {
  /** Returns the public parameters, the same every time. */
  P parameters();

  /**
   * Returns whether two messages, each with its opening, are accepted as different ones with one
   * commitment.
   */
  boolean equivocates(Pair<M, R> one, Pair<M, R> other);

  /** Claims that the scheme is binding. */
  static <P, M, R, C> Claim<Binding<P, M, R>> of(Commitment<P, M, R, C> scheme) {
    var opened = Domain.pairs(scheme.messages(), scheme.openings());
    return Claim.of(BindingGames.receiver(scheme, true), BindingGames.receiver(scheme, false))
        .query(Binding::equivocates, opened, opened);
  }

  /** Accepts two openings of one commitment, or nothing at all. */
  @Oracle
  final class Receiver<P, M, R, C> implements Binding<P, M, R> {
    private final Commitment<P, M, R, C> scheme;
    private final boolean solvable;
    private final P parameters;

    Receiver(Commitment<P, M, R, C> scheme, boolean solvable) {
      this.scheme = scheme;
      this.solvable = solvable;
      this.parameters = scheme.setup();
    }

    @Override
    public P parameters() {
      return parameters;
    }

    @Override
    public boolean equivocates(Pair<M, R> one, Pair<M, R> other) {
      return solvable
          && !one.first().equals(other.first())
          && scheme
              .commit(parameters, one.first(), one.second())
              .equals(scheme.commit(parameters, other.first(), other.second()));
    }
  }
}
