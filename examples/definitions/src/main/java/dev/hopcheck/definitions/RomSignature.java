package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Domain;

/** A signature scheme that calls a hash function from X to Y, whichever it is given. */
public interface RomSignature<X, Y, P, S, M, T> {
  /** Returns all inputs of the hash function. */
  Domain<X> inputs();

  /** Returns all its outputs. */
  Domain<Y> outputs();

  /** Returns all messages. */
  Domain<M> messages();

  /** Returns all signatures. */
  Domain<T> signatures();

  /** Returns the scheme that calls this function. */
  Signature<P, S, M, T> with(RandomOracle<X, Y> hash);
}
