package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.value.Content;
import dev.hopcheck.runtime.Fraction;
import java.util.Arrays;

/** What some calls gave, outcome by outcome, before a {@link GameAutomaton} has numbered it. */
final class CallOutcomes {
  /** For each outcome its answer, its state and its probability. */
  private Object[] outcomes;

  /** For each call, how many outcomes there are up to its last. */
  private final int[] ends;

  private int size;
  private int calls;
  private long work;

  CallOutcomes(int calls) {
    this.outcomes = new Object[3 * calls];
    this.ends = new int[calls];
  }

  void add(Content answer, State state, Fraction probability) {
    if (3 * size == outcomes.length) {
      outcomes = Arrays.copyOf(outcomes, 2 * outcomes.length);
    }
    outcomes[3 * size] = answer;
    outcomes[3 * size + 1] = state;
    outcomes[3 * size + 2] = probability;
    size++;
  }

  void endCall() {
    ends[calls++] = size;
  }

  /** Returns how many calls have ended. */
  int calls() {
    return calls;
  }

  /** Returns the index of a call's first outcome. */
  int start(int call) {
    return call == 0 ? 0 : ends[call - 1];
  }

  Content answer(int index) {
    return (Content) outcomes[3 * index];
  }

  State state(int index) {
    return (State) outcomes[3 * index + 1];
  }

  Fraction probability(int index) {
    return (Fraction) outcomes[3 * index + 2];
  }

  /** Returns what the calls cost, if they were made on another budget. */
  long work() {
    return work;
  }

  void setWork(long work) {
    this.work = work;
  }
}
