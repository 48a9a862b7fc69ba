package dev.hopcheck.runtime;

import dev.hopcheck.internal.run.Coins;
import dev.hopcheck.internal.run.TableFilling;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;

/** A function whose values are independent and uniform. {@link Sample#function} makes one. */
public final class RandomFunction<A, B> {
  private final Domain<A> inputs;
  private final Domain<B> outputs;

  /**
   * The cells that have been drawn. It is sorted, so the order of reading is no part of a state.
   */
  private final Map<BigInteger, B> table = new TreeMap<>();

  RandomFunction(Domain<A> inputs, Domain<B> outputs, Map<A, B> fixed) {
    this.inputs = inputs;
    this.outputs = outputs;
    fixed.forEach((input, output) -> table.put(indexOf(input), output));
    if (TableFilling.startTable(inputs.size(), outputs.size())) {
      inputs.elements().forEach(this::apply);
    }
  }

  /** Returns the value at an input of the function's domain. */
  public synchronized B apply(A input) {
    return Coins.sampled(input, table.computeIfAbsent(indexOf(input), unused -> outputs.draw()));
  }

  private BigInteger indexOf(A input) {
    return inputs
        .indexOf(input)
        .orElseThrow(() -> new IllegalArgumentException(input + " is not in " + inputs));
  }

  @Override
  public String toString() {
    return "a random function from " + inputs + " to " + outputs;
  }
}
