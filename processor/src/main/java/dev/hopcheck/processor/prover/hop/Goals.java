package dev.hopcheck.processor.prover.hop;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.rule.Functions;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.BadFlagRule;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Proves goals, trying each way of using the rules that could make a difference. */
public final class Goals {

  private static final int MOST_OPENINGS = 6;

  private Goals() {}

  /** Returns normally only if the goal holds; an equivalence, with what shows it. */
  public static Optional<Relation> prove(World world, Goal goal, List<Term> hypotheses) {
    return world.attempt(
        () -> {
          if (goal instanceof Goal.Equivalent equivalent) {
            return Optional.of(equivalent(world, equivalent, hypotheses));
          } else if (goal instanceof Goal.Near near) {
            Nearness.prove(world, near, hypotheses);
          } else if (goal instanceof Goal.UntilBad untilBad) {
            untilBad(world, untilBad, hypotheses);
          } else if (goal instanceof Goal.NeverBad never) {
            SymbolicGame player =
                new SymbolicGame(world, SymbolicGame.LEFT, never.game(), Optional.empty())
                    .with(new BadFlagRule(never.depth(), true));
            watch(new Task(world, hypotheses, never.context(), List.of(player), Optional.empty()));
          } else if (goal instanceof Goal.Confined confined) {
            confined(world, confined, hypotheses);
          } else if (goal instanceof Goal.Holds holds
              && !world.solver().proves(hypotheses, holds.formula())) {
            throw new Stop(
                holds.otherwise(),
                Stream.concat(hypotheses.stream(), Stream.of(Logic.not(holds.formula()))).toList());
          }
          return Optional.empty();
        });
  }

  private static void confined(World world, Goal.Confined goal, List<Term> hypotheses) {
    SymbolicGame.Watch watch =
        new SymbolicGame.Watch(
            goal.depth(),
            new Queries(world, goal.inner(), hypotheses),
            goal.inner().bound().filter(most -> goal.depth() > 0),
            goal.name());
    Task task =
        new Task(
            world,
            hypotheses,
            goal.context(),
            List.of(new SymbolicGame(world, SymbolicGame.LEFT, goal.game(), Optional.of(watch))),
            Optional.empty());
    watch(task);
  }

  private static void watch(Task task) {
    new Induction(task, new Strategy(false, false, Functions.UNRELATED, 0)).run();
  }

  static void untilBad(World world, Goal.UntilBad goal, List<Term> hypotheses) {
    List<SymbolicGame> players =
        List.of(
            new SymbolicGame(world, SymbolicGame.LEFT, goal.left(), Optional.empty())
                .with(new BadFlagRule(goal.left().layers().size(), false)),
            new SymbolicGame(world, SymbolicGame.RIGHT, goal.right(), Optional.empty())
                .with(new BadFlagRule(goal.depth(), false)));
    search(new Task(world, hypotheses, goal.context(), players, Optional.empty()));
  }

  private static Relation equivalent(World world, Goal.Equivalent goal, List<Term> hypotheses) {
    List<SymbolicGame> players =
        List.of(
            new SymbolicGame(world, SymbolicGame.LEFT, goal.left(), Optional.empty()),
            new SymbolicGame(world, SymbolicGame.RIGHT, goal.right(), Optional.empty()));
    return search(new Task(world, hypotheses, goal.context(), players, goal.hint()));
  }

  /** Returns normally only if some strategy does the task. */
  static Relation search(Task task) {
    if (task.players().size() == 1) {
      Induction induction = new Induction(task, new Strategy(true, false, Functions.UNRELATED, 0));
      induction.run();
      return induction.relation();
    }
    Deque<Strategy> open =
        new ArrayDeque<>(List.of(new Strategy(true, true, Functions.UNRELATED, 0)));
    Set<List<Object>> tried = new HashSet<>();
    Stop best = null;
    int furthest = -1;
    while (!open.isEmpty()) {
      Strategy strategy = open.remove();
      Induction induction = new Induction(task, strategy);
      try {
        induction.run();
        return induction.relation();
      } catch (Stop stop) {
        if (BadEventBudget.isExcess(stop)) {
          throw stop;
        }
        if (induction.progress() > furthest) {
          best = stop;
          furthest = induction.progress();
        }
        if (task.world().solver().isSpent()) {
          break;
        }
      }
      follow(strategy, induction, task, tried, open);
    }
    throw requireNonNull(best);
  }

  /** Queues the strategies that differ from a failed one in something that it made use of. */
  private static void follow(
      Strategy failed,
      Induction induction,
      Task task,
      Set<List<Object>> tried,
      Deque<Strategy> open) {
    Side left = induction.side(0);
    Side right = induction.side(1);
    Predicate<Term> holds = formula -> task.world().solver().proves(task.hypotheses(), formula);
    Strategy plain = failed.with(Functions.UNRELATED);
    if (tried.add(List.of(plain, left.functions().size(), right.functions().size()))) {
      List<Functions> couplings = Functions.between(left.functions(), right.functions(), holds);
      for (int i = couplings.size() - 1; i >= 0; i--) {
        open.addFirst(failed.with(couplings.get(i)));
      }
    }
    List<Strategy> others = new ArrayList<>();
    if (left.hasDelayed() || right.hasDelayed()) {
      others.add(new Strategy(false, failed.caches(), failed.lazy(), Functions.UNRELATED, 0));
    }
    if (left.hasCached() || right.hasCached()) {
      others.add(new Strategy(failed.delays(), false, failed.lazy(), Functions.UNRELATED, 0));
    }
    if (left.hasSampledFunctions() || right.hasSampledFunctions()) {
      others.add(new Strategy(failed.delays(), false, true, Functions.UNRELATED, 0));
    }
    if (failed.opening() + 1 < Math.min(MOST_OPENINGS, induction.openings())) {
      others.add(
          new Strategy(
              failed.delays(),
              failed.caches(),
              failed.lazy(),
              Functions.UNRELATED,
              failed.opening() + 1));
    }
    if (!failed.lazy() && tried.add(List.of(failed.caches(), left.offer(), right.offer()))) {
      Functions.patched(left.offer(), right.offer(), holds)
          .forEach(one -> open.add(failed.with(one)));
    }
    others.stream().filter(one -> tried.add(List.of(one))).forEach(open::add);
  }
}
