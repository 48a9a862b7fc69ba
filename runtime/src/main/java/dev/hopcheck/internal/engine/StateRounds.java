package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.run.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Goes breadth first through the states of one game, and asks each the queries that an adversary
 * may still ask there. A state is visited once for each allowance that it is reached with.
 */
final class StateRounds {
  /** Is shown a state and a query. */
  interface Visitor {
    void visit(int state, int query);
  }

  private final Run run;
  private final GameAutomaton game;
  private final MethodCounts counts;

  /** The states by allowance: all that have been reached, and those of the coming round. */
  private final Map<Integer, BitSet> reached = new HashMap<>();

  private Map<Integer, List<Integer>> coming = new TreeMap<>();
  private int rounds;

  StateRounds(Run run, GameAutomaton game, MethodCounts counts, GameAutomaton.Edge[] first) {
    this.run = run;
    this.game = game;
    this.counts = counts;
    reach(first, MethodCounts.WHOLE);
  }

  boolean hasNext() {
    return !coming.isEmpty() && !counts.endsAfter(rounds);
  }

  /** Visits the states that the last round has found. */
  void next(Visitor visitor) {
    Map<Integer, List<Integer>> round = coming;
    coming = new TreeMap<>();
    rounds++;
    round.forEach((allowance, states) -> states.forEach(one -> visit(one, allowance, visitor)));
  }

  private void visit(int state, int allowance, Visitor visitor) {
    if (allowance != MethodCounts.WHOLE) {
      // The automaton has been paid only for the first visit.
      run.spend(game.queries());
    }
    if (counts.allowsAll(allowance)) {
      game.expand(state);
    }
    for (int query = 0; query < game.queries(); query++) {
      int left = counts.after(allowance, query);
      if (left != MethodCounts.EXCEEDED) {
        visitor.visit(state, query);
        reach(game.step(state, query), left);
      }
    }
  }

  private void reach(GameAutomaton.Edge[] edges, int allowance) {
    BitSet known = reached.computeIfAbsent(allowance, unused -> new BitSet());
    for (GameAutomaton.Edge edge : edges) {
      if (!known.get(edge.state())) {
        known.set(edge.state());
        coming.computeIfAbsent(allowance, unused -> new ArrayList<>()).add(edge.state());
      }
    }
  }
}
