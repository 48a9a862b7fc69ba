package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.game.RunningGame;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.proof.Game;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A game as a weighted automaton, explored as far as it is asked about. */
final class GameAutomaton {
  /** One outcome of a query. The outcomes of a constructor have answer 0. */
  record Edge(int answer, int state, Fraction probability) {}

  /** A call that failed before the search had asked for it. */
  private record EarlyFailure(int state, int query, Refusal refusal) {}

  /** Replaying more queries than this for each state would make a long search quadratic. */
  private static final int SHALLOW = 32;

  private static final int COST_OF_AN_EDGE = 4;

  private final Run run;
  private final RunnerContext context;
  private final States states;
  private final Numbering<Content> answers;
  private final GameRunner runner;
  private final GameRunner rowPlayer;
  private final Lookahead lookahead;

  /**
   * By state and query: 0 if it has not been asked, a {@link #certain} outcome, or the complement
   * of an index into {@link #uncertain}.
   */
  private final List<long @Nullable []> rows = new ArrayList<>();

  private final List<Edge[]> uncertain = new ArrayList<>();
  private final long mostStates;
  private long calls;
  private @Nullable EarlyFailure earlyFailure;

  GameAutomaton(
      Run run,
      Game<?, ?> game,
      List<Query> queries,
      Numbering<Content> answers,
      RunningGame.Watcher watcher) {
    this.run = run;
    this.context = RunnerContext.of(game, queries, watcher);
    this.states = context.states();
    this.answers = answers;
    this.mostStates = run.limit(Limit.STATES);
    this.runner = new GameRunner(run, context);
    this.rowPlayer = new GameRunner(run, context);
    this.lookahead = new Lookahead(run, context);
  }

  int queries() {
    return context.queries().size();
  }

  int states() {
    return states.size();
  }

  /** Returns how many pairs of a state and a query are known. */
  long calls() {
    return calls;
  }

  /** Returns the distribution of the first state. */
  Edge[] initial() {
    try {
      CallOutcomes outcomes = new CallOutcomes(1);
      runner.start(outcomes);
      return edges(outcomes, 0, false);
    } catch (Refusal refusal) {
      throw refusal.during("in " + this + ", while its constructor runs");
    }
  }

  /** Returns the distribution of the answer and the next state. */
  Edge[] step(int state, int query) {
    long entry = entry(state, query);
    return entry < 0
        ? uncertain.get((int) ~entry)
        : new Edge[] {new Edge(answerOf(entry), stateOf(entry), Fraction.ONE)};
  }

  /** Returns the answer and the next state in one number, or a negative one if they are random. */
  long entry(int state, int query) {
    long[] row = rows.get(state);
    return row != null && row[query] != 0 ? row[query] : ask(states.get(state), query);
  }

  static int answerOf(long entry) {
    return (int) (entry >> Integer.SIZE) - 1;
  }

  static int stateOf(long entry) {
    return (int) entry;
  }

  private static long certain(int answer, int state) {
    return (answer + 1L) << Integer.SIZE | state;
  }

  static boolean isShallow(State state) {
    return state.depth <= SHALLOW;
  }

  /**
   * Asks all queries in a state at once, which is cheaper than one by one. A query that fails is
   * left for {@link #step} to meet, if the search comes that far.
   */
  void expand(int number) {
    State state = states.get(number);
    if (rows.get(number) != null || earlyFailure != null || !isShallow(state)) {
      return;
    }
    CallOutcomes outcomes = lookahead.take(number);
    if (outcomes != null && outcomes.work() <= run.workLeft()) {
      run.spend(outcomes.work());
    } else {
      outcomes = new CallOutcomes(queries());
      try {
        rowPlayer.askAll(state, outcomes);
      } catch (Refusal refusal) {
        if (run.workLeft() < 0) {
          throw context.on(state, outcomes.calls(), refusal);
        }
        earlyFailure = new EarlyFailure(number, outcomes.calls(), refusal);
      }
    }
    int query = 0;
    try {
      for (long[] row = rowOf(number); query < outcomes.calls(); query++) {
        row[query] = enter(outcomes, query);
      }
    } catch (Refusal refusal) {
      throw context.on(state, query, refusal);
    }
  }

  /** Shows the state record of a state to users' code, which may do anything to it. */
  <T> T inspect(int state, Function<Object, T> look) {
    return look.apply(run.callWithoutCoins("a state record", runner.lend(states.get(state))::view));
  }

  private long ask(State state, int query) {
    try {
      if (earlyFailure != null
          && earlyFailure.state() == state.number
          && earlyFailure.query() == query) {
        throw earlyFailure.refusal();
      }
      long[] row = rowOf(state.number);
      CallOutcomes outcomes = new CallOutcomes(1);
      runner.ask(state, query, outcomes);
      row[query] = enter(outcomes, 0);
      return row[query];
    } catch (Refusal refusal) {
      throw context.on(state, query, refusal);
    }
  }

  private long[] rowOf(int state) {
    long[] row = rows.get(state);
    if (row == null) {
      run.spend(queries() / 2);
      row = new long[queries()];
      rows.set(state, row);
    }
    return row;
  }

  private long enter(CallOutcomes outcomes, int call) {
    calls++;
    int first = outcomes.start(call);
    if (outcomes.start(call + 1) == first + 1) {
      return certain(answers.of(outcomes.answer(first)), numberOf(outcomes.state(first)));
    }
    Edge[] edges = edges(outcomes, call, true);
    if (edges.length == 1) {
      return certain(edges[0].answer(), edges[0].state());
    }
    run.spend((long) COST_OF_AN_EDGE * edges.length);
    uncertain.add(edges);
    return ~(uncertain.size() - 1L);
  }

  private Edge[] edges(CallOutcomes outcomes, int call, boolean answered) {
    Map<Long, Edge> found = new LinkedHashMap<>();
    for (int i = outcomes.start(call); i < outcomes.start(call + 1); i++) {
      int answer = answered ? answers.of(outcomes.answer(i)) : 0;
      int state = numberOf(outcomes.state(i));
      // The multiplier is odd, so this is one to one; it spreads the keys over the table.
      Long key = certain(answer, state) * 0x9E3779B97F4A7C15L;
      Edge known = found.get(key);
      Fraction before = known == null ? Fraction.ZERO : known.probability();
      found.put(key, new Edge(answer, state, before.plus(outcomes.probability(i))));
    }
    return found.values().toArray(new Edge[0]);
  }

  private int numberOf(State state) {
    if (state.number != State.UNKNOWN) {
      return state.number;
    }
    State known = states.intern(state);
    runner.identify(state, known);
    if (known.number == rows.size()) {
      rows.add(null);
      if (states.size() > mostStates) {
        throw Limit.STATES.reached(mostStates);
      }
      run.spend(known.size);
    }
    return known.number;
  }

  @Override
  public String toString() {
    return context.game().toString();
  }
}
