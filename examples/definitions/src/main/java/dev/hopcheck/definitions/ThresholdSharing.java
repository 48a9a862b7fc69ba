package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.runtime.Domain;

/**
 * A way to split a secret M among parties 1 to n, any two of which get it back. A dealing D holds
 * all the shares S.
 */
public interface ThresholdSharing<M, D, S> {
  /** Returns n. */
  @Deterministic
  @Range(min = 1, max = Integer.MAX_VALUE)
  int parties();

  /** Returns all secrets. */
  Domain<M> secrets();

  /** Samples a dealing. */
  D deal(M secret);

  /** Returns one party's share. */
  @Deterministic
  S share(D dealing, int party);

  /** Puts a secret together from the shares of two different parties. */
  @Deterministic
  M reconstruct(int party, S share, int other, S otherShare);
}
