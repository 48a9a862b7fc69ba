package dev.hopcheck.proof;

import dev.hopcheck.internal.proof.ProofInternals;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A map between the states of two games that shows them to be equivalent. Most hops need none.
 *
 * @param <L> the state record of the game before the hop
 * @param <R> the state record of the game after it
 */
@SuppressWarnings("UnusedTypeParameter") // They tie the map to the games of its hop.
public final class Abstraction<L, R> {
  private final boolean backward;
  private final boolean randomized;
  private final Function<Object, ?> map;
  private final @Nullable ToIntFunction<Object> valuation;

  @SuppressWarnings("unchecked") // Both functions are given states of the source game alone.
  private Abstraction(
      boolean backward,
      boolean randomized,
      Function<?, ?> map,
      @Nullable ToIntFunction<?> valuation) {
    this.backward = backward;
    this.randomized = randomized;
    this.map = (Function<Object, ?>) map;
    this.valuation = (ToIntFunction<Object>) valuation;
  }

  /** Maps each state before the hop to one after it. */
  public static <L, R> Abstraction<L, R> forward(Function<L, R> map) {
    return new Abstraction<>(false, false, map, null);
  }

  /** Maps each state after the hop to one before it. */
  public static <L, R> Abstraction<L, R> backward(Function<R, L> map) {
    return new Abstraction<>(true, false, map, null);
  }

  /** Like {@link #forward}, but the map may sample. */
  public static <L, R> Abstraction<L, R> forwardRandomized(Function<L, R> map) {
    return new Abstraction<>(false, true, map, null);
  }

  /** Like {@link #backward}, but the map may sample. */
  public static <L, R> Abstraction<L, R> backwardRandomized(Function<R, L> map) {
    return new Abstraction<>(true, true, map, null);
  }

  /**
   * Like {@link #forward}, for a claim with a query bound. The valuation says for how many more
   * queries the map is right: it starts at the bound or above, and a query lowers it by at most 1.
   */
  public static <L, R> Abstraction<L, R> forwardBounded(
      Function<L, R> map, ToIntFunction<L> valuation) {
    return new Abstraction<>(false, false, map, valuation);
  }

  /** Like {@link #forwardBounded}, from the state after the hop. */
  public static <L, R> Abstraction<L, R> backwardBounded(
      Function<R, L> map, ToIntFunction<R> valuation) {
    return new Abstraction<>(true, false, map, valuation);
  }

  ProofInternals.Mapping mapping() {
    return new ProofInternals.Mapping(backward, randomized, map, Optional.ofNullable(valuation));
  }

  @Override
  public String toString() {
    return (backward ? "backward" : "forward")
        + (randomized ? " randomized" : valuation != null ? " bounded" : "")
        + " abstraction";
  }
}
