package dev.hopcheck.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.game.RunningGame;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.run.CoinTape;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.internal.value.StateKeys;
import dev.hopcheck.internal.value.StateSnapshot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs a game on one thread, from any state that has been met.
 *
 * <p>A state is never copied. Playing its queries and coins again brings it back, which is right
 * for any object that Java can build. It is quicker to rewind the objects of an earlier visit, so
 * that is tried first, and accepted only if it gives the state's key.
 */
final class GameRunner {
  private static final int MOST_VISITS = 4_096;
  private static final int NUMBERS_PER_STEP = 4;

  private record Visit(RunningGame running, StateSnapshot snapshot) {}

  private final Run run;
  private final RunnerContext context;
  private final StateKeys keys;
  private final CoinTape tape = new CoinTape();
  private final Map<State, Visit> visits = new LinkedHashMap<>();
  private @Nullable RunningGame live;
  private @Nullable State liveState;

  /** The state that was brought back last, for it is usually wanted again. */
  private @Nullable State lastState;

  private @Nullable Visit lastVisit;

  GameRunner(Run run, RunnerContext context) {
    this.run = run;
    this.context = context;
    this.keys = new StateKeys(context.symbols());
  }

  /** Adds every outcome of the constructor. */
  void start(CallOutcomes outcomes) {
    CoinTape.forEachOutcome(
        coins -> {
          live = run.call(coins, this::construct);
          context.noteConstants();
          outcomes.add(Content.ofData(null), arrive(null, -1, coins), coins.probability());
        });
    outcomes.endCall();
  }

  /** Adds every outcome of a query. */
  void ask(State state, int query, CallOutcomes outcomes) {
    Query asked = context.queries().get(query);
    tape.clear();
    long count = 0;
    do {
      run.countOutcomes(++count);
      RunningGame running = bringBack(state);
      liveState = null;
      Content answer = run.call(tape, () -> Content.ofData(running.ask(asked)));
      outcomes.add(answer, arrive(state, query, tape), tape.probability());
    } while (tape.advance());
    outcomes.endCall();
  }

  /**
   * Adds the outcomes of every query. It starts afresh, so that the work depends on the state alone
   * and not on what this runner did before.
   */
  void askAll(State state, CallOutcomes outcomes) {
    visits.clear();
    liveState = null;
    lastState = null;
    for (int query = 0; query < context.queries().size(); query++) {
      ask(state, query, outcomes);
    }
  }

  /** Tells it the number that the state it has arrived in was given. */
  void identify(State unknown, State known) {
    if (liveState == unknown) {
      liveState = known;
    }
  }

  /** Returns the game in a state, for code that may do anything to it. */
  RunningGame lend(State state) {
    RunningGame running = bringBack(state);
    liveState = null;
    return running;
  }

  private State arrive(@Nullable State from, int query, CoinTape coins) {
    readKey();
    run.spend(1);
    State state = from != null && keys.is(from.key) ? from : context.states().find(keys);
    liveState = state != null ? state : new State(keys, from, query, coins.choices());
    return liveState;
  }

  private void readKey() {
    Object front = requireNonNull(live).front();
    Object unused =
        run.callWithoutCoins(
            "hashCode",
            () -> {
              keys.read(front);
              return front;
            });
    run.spend(keys.size() / NUMBERS_PER_STEP);
  }

  private RunningGame bringBack(State state) {
    if (state != lastState || lastVisit == null) {
      travelTo(state);
    } else if (state != liveState && !rewind(state, lastVisit)) {
      visits.remove(state);
      travelTo(state);
    }
    return requireNonNull(live);
  }

  private void travelTo(State state) {
    Deque<State> path = new ArrayDeque<>();
    boolean mayRewind = true;
    for (State at = state; at != null && at != liveState; at = at.parent) {
      Visit visit = mayRewind && !visits.isEmpty() ? visits.get(at) : null;
      if (visit != null) {
        if (rewind(at, visit)) {
          break;
        }
        visits.remove(at);
        mayRewind = false;
      }
      path.push(at);
    }
    liveState = null;
    for (State step : path) {
      replay(step);
    }
    liveState = state;
    remember(state);
  }

  private void replay(State step) {
    CoinTape coins = new CoinTape(step.coins);
    run.spend(1);
    if (step.parent == null) {
      live = run.call(coins, this::construct);
    } else {
      RunningGame running = requireNonNull(live);
      run.call(coins, () -> running.ask(context.queries().get(step.query)));
    }
  }

  private RunningGame construct() {
    return RunningGame.start(ProofInternals.OF.layers(context.game()), null, context.watcher());
  }

  private void remember(State state) {
    RunningGame running = requireNonNull(live);
    Visit visit = visits.get(state);
    if (visit == null || visit.running().front() != running.front()) {
      StateSnapshot snapshot =
          run.callWithoutCoins(
              "hashCode", () -> new StateSnapshot(running.front(), context.symbols()));
      run.spend(state.size / NUMBERS_PER_STEP);
      visit = new Visit(running, snapshot);
      visits.put(state, visit);
      if (visits.size() > MOST_VISITS) {
        visits.remove(visits.keySet().iterator().next());
      }
    }
    lastState = state;
    lastVisit = visit;
  }

  private boolean rewind(State state, Visit visit) {
    liveState = null;
    live = visit.running();
    try {
      Object unused =
          run.callWithoutCoins(
              "hashCode",
              () -> {
                visit.snapshot().rewind();
                return visit;
              });
      readKey();
    } catch (Refusal halfRewound) {
      return false;
    }
    if (keys.is(state.key)) {
      liveState = state;
    }
    return liveState != null;
  }
}
