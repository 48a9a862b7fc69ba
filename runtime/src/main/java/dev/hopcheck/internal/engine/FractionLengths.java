package dev.hopcheck.internal.engine;

import dev.hopcheck.runtime.Fraction;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** How long a fraction is, which is what arithmetic on it costs. Users have no need of that. */
final class FractionLengths {
  private static final MethodHandle WEIGHT = find();

  private FractionLengths() {}

  private static MethodHandle find() {
    try {
      return MethodHandles.privateLookupIn(Fraction.class, MethodHandles.lookup())
          .findVirtual(Fraction.class, "weight", MethodType.methodType(int.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the runtime is incomplete", e);
    }
  }

  static int of(Fraction fraction) {
    try {
      return (int) WEIGHT.invokeExact(fraction);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable impossible) {
      throw new AssertionError(impossible);
    }
  }
}
