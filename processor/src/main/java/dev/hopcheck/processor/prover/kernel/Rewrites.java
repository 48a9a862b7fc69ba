package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.PausedQueries;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Which rules are applied to each game by itself. Each keeps the game's distribution, or is charged
 * for, so every choice is sound.
 *
 * @param delays whether stored draws wait until they are needed
 * @param hoists whether a constructor's draws are read as random functions of no arguments
 * @param early the draws of queries that are read so too
 * @param hidden the tables with {@link HiddenKeys}
 */
public record Rewrites(
    Tables tables, boolean delays, boolean hoists, List<EarlyDraw> early, Set<Object> hidden) {
  public Rewrites {
    early = List.copyOf(early);
    hidden = Set.copyOf(hidden);
  }

  public Rewrites(Tables tables, boolean delays, boolean hoists, List<EarlyDraw> early) {
    this(tables, delays, hoists, early, Set.of());
  }

  public Rewrites(Tables tables, boolean delays, boolean hoists) {
    this(tables, delays, hoists, List.of());
  }

  /** How lazily filled maps and random functions are read. */
  public enum Tables {
    AS_WRITTEN,
    CACHES_AS_FUNCTIONS,
    FUNCTIONS_AS_CACHES
  }

  /**
   * Applies the cuts and the rule for tables to all paths of one call. A constructor has no state.
   */
  public Caches apply(Value before, List<GamePath> paths, UnaryOperator<Term> cuts) {
    List<GamePath> cut = paths.stream().map(path -> path.map(cuts)).toList();
    if (tables == Tables.CACHES_AS_FUNCTIONS) {
      return Caches.of(before, cut);
    }
    boolean lazy = tables == Tables.FUNCTIONS_AS_CACHES && before.equals(Obj.NULL);
    return Caches.none(lazy ? cut.stream().map(Lazy::of).toList() : cut);
  }

  /** Returns a path of a query from a state, with its early draws made at the start. */
  GamePath withEarlyDraws(Method query, Value before, SymbolicPath.Ended<GamePath> path) {
    GamePath move = path.result();
    for (EarlyDraw one : early) {
      move = one.apply(query, (Obj) before, move, path.path().drawNames());
    }
    return move;
  }

  /** Applies the other rules to those paths. */
  List<Step> steps(Name side, Value before, Caches caches) {
    List<GamePath> paths = caches.moves();
    if (hoists && before.equals(Obj.NULL)) {
      Substitution hoist = Hoist.of(paths);
      paths = paths.stream().map(path -> path.map(hoist)).toList();
    }
    List<Step> steps = new ArrayList<>();
    for (GamePath path : paths) {
      // A string that grows by a waiting draw in each turn would have a new pattern each time.
      Set<Term> waiting =
          delays && !PausedQueries.isPaused(path.state()) ? Delay.of(path) : Set.of();
      steps.add(new Step(path, StatePattern.of(side, path.state(), waiting, caches.families())));
    }
    return steps;
  }
}
