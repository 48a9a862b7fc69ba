package dev.hopcheck.internal.run;

import dev.hopcheck.runtime.Fraction;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The coins of one call. It plays back the choices that it has, takes 0 for each draw past them,
 * and can step to the next unexplored choices, like an odometer.
 */
public final class CoinTape {
  private static final int[] NONE = {};

  private int[] choices;
  private int[] bounds;
  private int length;
  private int position;
  private long lastOdds = 1;
  private Fraction lastProbability = Fraction.ONE;

  public CoinTape() {
    this(NONE);
  }

  /** Makes a tape that repeats the choices of an earlier call. */
  public CoinTape(int[] choices) {
    this.choices = choices;
    this.bounds = NONE;
    this.length = choices.length;
  }

  /**
   * Calls the job once for every outcome of the draws that it makes on the tape that it is given.
   */
  public static void forEachOutcome(Consumer<CoinTape> job) {
    CoinTape tape = new CoinTape();
    long outcomes = 0;
    do {
      Run.within(Limit.OUTCOMES, ++outcomes);
      job.accept(tape);
    } while (tape.advance());
  }

  int draw(int bound) {
    if (position == length) {
      if (length == choices.length) {
        choices = Arrays.copyOf(choices, 2 * length + 4);
        bounds = Arrays.copyOf(bounds, choices.length);
      }
      choices[length] = 0;
      bounds[length++] = bound;
    } else if (choices[position] >= bound
        || (position < bounds.length && bounds[position] != bound)) {
      throw unrepeatable();
    }
    return choices[position++];
  }

  int drawn() {
    return position;
  }

  /** Returns the choices made so far. */
  public int[] choices() {
    return position == 0 ? NONE : Arrays.copyOf(choices, position);
  }

  /** Returns the probability of the choices made so far. */
  public Fraction probability() {
    long odds = 1;
    int i = 0;
    for (; i < position && odds <= Integer.MAX_VALUE; i++) {
      odds *= bounds[i];
    }
    // Equal outcomes get one object, which spares memory and arithmetic.
    if (odds != lastOdds) {
      lastOdds = odds;
      lastProbability = Fraction.of(1, odds);
    }
    Fraction probability = lastProbability;
    for (; i < position; i++) {
      probability = probability.times(Fraction.of(1, bounds[i]));
    }
    return probability;
  }

  /** Forgets every choice. */
  public void clear() {
    length = 0;
    position = 0;
  }

  /** Steps to the next outcome of the call that has just run, if there is one. */
  public boolean advance() {
    if (position != length) {
      throw unrepeatable();
    }
    position = 0;
    while (length > 0 && choices[length - 1] == bounds[length - 1] - 1) {
      length--;
    }
    if (length == 0) {
      return false;
    }
    choices[length - 1]++;
    return true;
  }

  private static Refusal unrepeatable() {
    return Run.refuse(
        Tag.FORBIDDEN,
        "the same coins gave two different runs; a game may depend only on its fields, its"
            + " arguments and Sample");
  }
}
