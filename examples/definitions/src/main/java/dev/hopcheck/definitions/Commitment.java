package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.runtime.Domain;

/** A commitment scheme with public parameters P, messages M, openings R and commitments C. */
public interface Commitment<P, M, R, C> {
  /** Returns all messages. */
  Domain<M> messages();

  /** Returns all openings. A sender draws one uniformly. */
  Domain<R> openings();

  /** Samples the public parameters. */
  P setup();

  /** Returns the commitment. To open it, the sender shows the message and the opening. */
  @Deterministic
  C commit(P parameters, M message, R opening);
}
