package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.In;
import dev.hopcheck.runtime.Domain;

/** A function with keys K, from X to Y. */
public interface Prf<K, X, Y> {
  /** Returns all inputs. */
  Domain<X> inputs();

  /** Returns all outputs. */
  Domain<Y> outputs();

  /** Samples a key. */
  K keyGen();

  /** Evaluates the function. */
  @Deterministic
  @In("outputs")
  Y eval(K key, X input);
}
