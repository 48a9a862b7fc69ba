package dev.hopcheck.internal.run;

import java.math.BigInteger;

/** Decides the draws of a single run, which may be too large to try each outcome of. */
public interface CoinSource {
  /** The operation of going back to the head of a loop. */
  String TURN = "turn";

  /** Returns a number from 0 up to, but without, a positive bound. */
  BigInteger below(BigInteger bound);

  /** Is told what users' code got from a domain, below a bound, or from a function at a key. */
  void sampled(Object input, Object result);

  /** Is told of a group operation by its method's name, or of a {@link #TURN}. */
  default void performed(String operation) {}
}
