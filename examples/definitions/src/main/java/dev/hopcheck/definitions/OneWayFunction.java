package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.runtime.Domain;

/** A public function from X to Y, which {@link Uninvertible} claims to be one-way. */
public interface OneWayFunction<X, Y> {
  /** Returns all inputs. */
  Domain<X> inputs();

  /** Returns the function's value. */
  @Deterministic
  Y apply(X input);
}
