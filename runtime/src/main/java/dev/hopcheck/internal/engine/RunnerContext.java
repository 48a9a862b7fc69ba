package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.game.RunningGame;
import dev.hopcheck.internal.guard.Guarded;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.value.LeafNumbering;
import dev.hopcheck.proof.Game;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** What all the {@link GameRunner}s of one game share. */
record RunnerContext(
    Game<?, ?> game,
    List<Query> queries,
    RunningGame.Watcher watcher,
    LeafNumbering symbols,
    States states) {
  static RunnerContext of(Game<?, ?> game, List<Query> queries, RunningGame.Watcher watcher) {
    LeafNumbering symbols = new LeafNumbering(loaderOf(game));
    ProofInternals.OF
        .layers(game)
        .forEach(layer -> layer.arguments().forEach(symbols.constants()::addObject));
    return new RunnerContext(game, queries, watcher, symbols, new States());
  }

  private static ClassLoader loaderOf(Game<?, ?> game) {
    return ProofInternals.OF.layers(game).get(0).type().getClassLoader();
  }

  /** Returns whether other threads may play. Unguarded code might share anything. */
  boolean isOpenToOthers() {
    return loaderOf(game) instanceof Guarded guarded && guarded.isSettled();
  }

  /** Takes in the static fields of the game's classes, once it has been started. */
  void noteConstants() {
    for (Layer layer : ProofInternals.OF.layers(game)) {
      for (Class<?> type = layer.type(); type != null; type = type.getSuperclass()) {
        symbols.constants().add(type);
      }
    }
  }

  /** Words a refusal with the queries that lead to it. */
  Refusal on(State state, int query, Refusal refusal) {
    Deque<String> path = new ArrayDeque<>(List.of(queries.get(query).toString()));
    for (State at = state; at.parent != null; at = at.parent) {
      path.push(queries.get(at.query).toString());
    }
    return refusal.during("in " + game + ", on " + Attack.abridge(List.copyOf(path)));
  }
}
