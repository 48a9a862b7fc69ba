package dev.hopcheck.processor.prover.hop;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.rule.BadEvents;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.BadFlagRule;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Shows that two games are within an error term. Which tests are taken for bad events is a search,
 * and every choice is sound.
 */
final class Nearness {
  private static final int MOST_CHOICES = 24;

  private final World world;
  private final Goal.Near goal;
  private final List<Term> hypotheses;
  private @Nullable Stop best;

  private Nearness(World world, Goal.Near goal, List<Term> hypotheses) {
    this.world = world;
    this.goal = goal;
    this.hypotheses = hypotheses;
  }

  /** Returns normally only if the goal holds. */
  static void prove(World world, Goal.Near goal, List<Term> hypotheses) {
    Nearness search = new Nearness(world, goal, hypotheses);
    if (!search.byFlags() && !search.leavingOut(List.of(goal.left(), goal.right()), false)) {
      Stop best = requireNonNull(search.best);
      throw BadEventBudget.isExcess(best) || best.site().isPresent()
          ? best
          : new Stop(
              "it found no unlikely tests that account for the games' difference; with those that it can bound left out, "
                  + best.reason(),
              best.witness());
    }
  }

  /** Games that are identical until bad are as likely to get there, so one of them is enough. */
  private boolean byFlags() {
    GameForm left = goal.left();
    GameForm right = goal.right();
    if (!BadFlagRule.isIn(left, world.classes()) || !BadFlagRule.isIn(right, world.classes())) {
      return false;
    }
    try {
      Goals.untilBad(
          world, new Goal.UntilBad(left, right, right.layers().size(), goal.context()), hypotheses);
    } catch (Stop stop) {
      note(stop);
      return false;
    }
    return leavingOut(List.of(right), true) || leavingOut(List.of(left), true);
  }

  /**
   * Looks for events without which two games are equivalent, or one game never sets a flag. It
   * begins with all that it meets, and then spares more and more.
   */
  private boolean leavingOut(List<GameForm> games, boolean neverBad) {
    Deque<Set<Object>> open = new ArrayDeque<>(List.of(Set.of()));
    Set<Set<Object>> queued = new HashSet<>(open);
    for (int i = 0;
        i < MOST_CHOICES && !open.isEmpty() && !(best != null && world.solver().isSpent());
        i++) {
      Set<Object> spared = open.remove();
      Set<Object> met = new LinkedHashSet<>();
      try {
        Goals.search(
            task(
                games,
                neverBad,
                place -> {
                  met.add(place);
                  return !spared.contains(place);
                }));
        return true;
      } catch (Stop stop) {
        note(stop);
      }
      for (Object place : met) {
        Set<Object> more = new HashSet<>(spared);
        more.add(place);
        if (queued.add(more)) {
          open.add(more);
        }
      }
    }
    return false;
  }

  private Task task(List<GameForm> games, boolean neverBad, Predicate<Object> chosen) {
    List<SymbolicGame> players = new ArrayList<>();
    List<BadEvents> events = new ArrayList<>();
    for (GameForm game : games) {
      Name side = players.isEmpty() ? SymbolicGame.LEFT : SymbolicGame.RIGHT;
      BadEvents own = new BadEvents(place -> chosen.test(List.of(side, place)));
      events.add(own);
      players.add(
          new SymbolicGame(world, side, game, Optional.empty())
              .with(neverBad ? new BadFlagRule(game.layers().size(), true) : BadFlagRule.NONE)
              .through(own));
    }
    return new Task(
        world,
        hypotheses,
        goal.context(),
        players,
        Optional.empty(),
        Optional.of(new Task.Allowance(goal.error(), events)));
  }

  /** A bound that is proved, and too large, says more than a choice that led nowhere. */
  private void note(Stop stop) {
    if (best == null || (!BadEventBudget.isExcess(best) && BadEventBudget.isExcess(stop))) {
      best = stop;
    }
  }
}
