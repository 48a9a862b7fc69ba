package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.SpareCores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Has the spare cores ask every query in the states that a search will come to next. The outcomes
 * and their cost are those that the search would have got by itself, so the number of cores shows
 * in nothing but the time.
 */
final class Lookahead {
  /** A smaller search is over before a thread would pay. */
  static final int FIRST_STATE = 2_048;

  private static final int CALLS_PER_BATCH = 1_024;
  private static final int BATCHES_PER_CORE = 6;

  /** States with consecutive numbers. */
  private final class Batch implements Consumer<Run> {
    private final State[] states;
    private final AtomicReferenceArray<CallOutcomes> rows;

    Batch(int first) {
      states = new State[batchSize];
      Arrays.setAll(states, i -> context.states().get(first + i));
      rows = new AtomicReferenceArray<>(batchSize);
    }

    @Override
    public void accept(Run budget) {
      GameRunner runner = new GameRunner(budget, context);
      for (int i = 0; i < states.length && GameAutomaton.isShallow(states[i]); i++) {
        CallOutcomes outcomes = new CallOutcomes(context.queries().size());
        long before = budget.workLeft();
        runner.askAll(states[i], outcomes);
        outcomes.setWork(before - budget.workLeft());
        rows.set(i, outcomes);
      }
    }
  }

  private final Run run;
  private final RunnerContext context;
  private final int batchSize;
  private final List<@Nullable Batch> batches = new ArrayList<>();

  Lookahead(Run run, RunnerContext context) {
    this.run = run;
    this.context = context;
    this.batchSize = Math.max(1, CALLS_PER_BATCH / context.queries().size());
  }

  /** Returns the outcomes of all queries in a state, if they can be had sooner than by asking. */
  @Nullable CallOutcomes take(int state) {
    if (state < FIRST_STATE || (batches.isEmpty() && !context.isOpenToOthers())) {
      return null;
    }
    SpareCores spareCores = run.spareCores();
    int index = state / batchSize;
    if (spareCores.size() > 0) {
      plan(spareCores, index);
    }
    Batch batch = index < batches.size() ? batches.get(index) : null;
    while (batch != null) {
      CallOutcomes outcomes = batch.rows.getAndSet(state % batchSize, null);
      if (outcomes != null || !spareCores.lendAHand()) {
        return outcomes;
      }
    }
    return null;
  }

  private void plan(SpareCores spareCores, int current) {
    int end =
        Math.min(
            context.states().size() / batchSize,
            current + BATCHES_PER_CORE * (spareCores.size() + 1));
    while (batches.size() < end) {
      Batch batch = batches.size() > current ? new Batch(batches.size() * batchSize) : null;
      batches.add(batch);
      if (batch != null) {
        spareCores.offer(batch);
      }
    }
  }
}
