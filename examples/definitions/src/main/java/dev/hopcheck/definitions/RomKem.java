package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Domain;

/** A KEM that calls a hash function from X to Y. It is written once, for whichever it is given. */
public interface RomKem<X, Y, P, S, C, K> {
  /** Returns all inputs of the hash function. */
  Domain<X> inputs();

  /** Returns all its outputs. */
  Domain<Y> outputs();

  /** Returns all ciphertexts. */
  Domain<C> ciphertexts();

  /** Returns the KEM that calls this function. */
  Kem<P, S, C, K> with(RandomOracle<X, Y> hash);
}
