package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;

/** Lamport's one-time signature: each slot has a uniform secret, whose image is public. */
public record Lamport<X, Y>(OneWayFunction<X, Y> f, int length)
    implements BitwiseSignature<RandomFunction<Integer, X>, Y, X> {
  @Override
  public Domain<X> parts() {
    return f.inputs();
  }

  @Override
  public RandomFunction<Integer, X> keyGen() {
    return Sample.function(Domain.range(0, 2 * length - 1), f.inputs());
  }

  @Override
  public Y publicPart(RandomFunction<Integer, X> key, int slot) {
    return f.apply(key.apply(slot));
  }

  @Override
  public X sign(RandomFunction<Integer, X> key, int slot) {
    return key.apply(slot);
  }

  @Override
  public boolean verify(Y publicPart, X part) {
    return f.apply(part).equals(publicPart);
  }
}
