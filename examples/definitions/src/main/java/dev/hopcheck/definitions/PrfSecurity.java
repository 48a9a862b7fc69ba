package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;

/** Security of a PRF: under a secret key it looks like a uniform function. */
public interface PrfSecurity<X, Y> {
  /** Returns the function's value. */
  Y eval(X input);

  /** Claims that the function is pseudorandom. */
  static <K, X, Y> Claim<PrfSecurity<X, Y>> of(Prf<K, X, Y> prf) {
    return Claim.of(PrfSecurityGames.real(prf), PrfSecurityGames.ideal(prf.inputs(), prf.outputs()))
        .query(PrfSecurity::eval, prf.inputs());
  }

  /** Evaluates the function under one key. */
  @Oracle
  final class Real<K, X, Y> implements PrfSecurity<X, Y> {
    private final Prf<K, X, Y> prf;
    private final K key;

    Real(Prf<K, X, Y> prf) {
      this.prf = prf;
      this.key = prf.keyGen();
    }

    @Override
    public Y eval(X input) {
      return prf.eval(key, input);
    }
  }

  /** Evaluates a uniform function. */
  @Oracle
  final class Ideal<X, Y> implements PrfSecurity<X, Y> {
    private final RandomFunction<X, Y> function;

    Ideal(Domain<X> inputs, Domain<Y> outputs) {
      this.function = Sample.function(inputs, outputs);
    }

    @Override
    public Y eval(X input) {
      return function.apply(input);
    }
  }
}
