package dev.hopcheck.processor.prover.search;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.kernel.Evidence;
import dev.hopcheck.processor.prover.kernel.FunctionCoupling;
import dev.hopcheck.processor.prover.kernel.Goal;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.kernel.Rewrites.Tables;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Looks for evidence, trying each way of using the rules that could make a difference. */
public final class GoalSearch {
  private static final int MOST_OPENINGS = 6;
  private static final int MOST_SECOND_ATTEMPTS = 6;
  private static final int MOST_REFINEMENTS = 12;

  /** Evidence, and for an equivalence the relation that a reader is shown. */
  public record Found(Evidence evidence, Optional<Relation> relation) {}

  /** An attempt that has worked. */
  record Success(Evidence.Simulation simulation, Relation relation) {}

  private GoalSearch() {}

  /** Throws a {@link Stop} if it finds none. */
  public static Found find(World world, ProofObligation obligation) {
    return world.attempt(
        () -> {
          if (obligation.goal() instanceof Goal.Near) {
            return new Found(BadEventSearch.find(world, obligation), Optional.empty());
          }
          Success found;
          try {
            found = simulate(world, obligation, new BadEventSearch.Places(Set.of()));
          } catch (Stop stop) {
            found = new EarlyDrawSearch(world, obligation).after(stop).orElseThrow(() -> stop);
          }
          return new Found(
              found.simulation(),
              Optional.of(found.relation())
                  .filter(unused -> obligation.goal() instanceof Goal.Equivalent));
        });
  }

  static Success simulate(World world, ProofObligation obligation, BadEventSearch.Places places) {
    if (obligation.goal().games().size() == 1) {
      RuleChoice choice =
          new RuleChoice(obligation.goal() instanceof Goal.RarelyBad, Tables.AS_WRITTEN);
      InvariantSearch search = new InvariantSearch(world, obligation, choice, places);
      try {
        return new Success(search.run(), search.relation());
      } catch (Stop stop) {
        if (!search.sawTables() || world.solver().isSpent() || ChargeSearch.isExcess(stop)) {
          throw stop;
        }
      }
      search = new InvariantSearch(world, obligation, choice.withFurtherGuesses(), places);
      return new Success(search.run(), search.relation());
    }
    Deque<RuleChoice> open =
        new ArrayDeque<>(List.of(new RuleChoice(true, Tables.CACHES_AS_FUNCTIONS)));
    Set<List<Object>> tried = new HashSet<>();
    Predicate<Term> holds = formula -> world.solver().proves(obligation.hypotheses(), formula);
    Stop best = null;
    int furthest = -1;
    boolean random = false;
    Deque<RuleChoice> later = new ArrayDeque<>();
    while (!open.isEmpty() || !later.isEmpty()) {
      RuleChoice choice = (open.isEmpty() ? later : open).remove();
      InvariantSearch search = new InvariantSearch(world, obligation, choice, places);
      try {
        return new Success(search.run(), search.relation());
      } catch (Stop stop) {
        if (ChargeSearch.isExcess(stop)) {
          throw stop;
        }
        if (search.progress() > furthest && !choice.furtherGuesses()) {
          best = stop;
          furthest = search.progress();
        }
        if (world.solver().isSpent()) {
          break;
        }
      }
      random |= !search.side(0).functions().isEmpty() || !search.side(1).functions().isEmpty();
      if (!choice.furtherGuesses()) {
        follow(choice, search, holds, tried, open);
        if (search.sawTables() && later.size() < MOST_SECOND_ATTEMPTS) {
          later.add(choice.withFurtherGuesses());
        }
      }
    }
    Stop first = requireNonNull(best);
    return (random
            ? byMaps(world, obligation, places, true)
                .or(() -> byMaps(world, obligation, places, false))
            : Optional.<Success>empty())
        .orElseThrow(() -> first);
  }

  /** Lets each failed attempt say which cells ought to be equal, and maps them onto each other. */
  private static Optional<Success> byMaps(
      World world, ProofObligation obligation, BadEventSearch.Places places, boolean towardsRight) {
    MapSearch maps =
        new MapSearch(
            towardsRight, formula -> world.solver().proves(obligation.hypotheses(), formula));
    Optional<FunctionCoupling> coupling = Optional.of(FunctionCoupling.INDEPENDENT);
    for (int i = 0;
        i < MOST_REFINEMENTS && coupling.isPresent() && !world.solver().isSpent();
        i++) {
      RuleChoice choice =
          new RuleChoice(true, Tables.CACHES_AS_FUNCTIONS).hoistedWith(coupling.get());
      InvariantSearch search = new InvariantSearch(world, obligation, choice, places);
      CellPairs pairs = search.notingCells();
      try {
        return Optional.of(new Success(search.run(), search.relation()));
      } catch (Stop stop) {
        coupling =
            world.solver().isSpent() ? Optional.empty() : maps.extend(coupling.get(), pairs.all());
      }
    }
    return Optional.empty();
  }

  /** Queues the choices that differ from a failed one in something that it made use of. */
  private static void follow(
      RuleChoice failed,
      InvariantSearch search,
      Predicate<Term> holds,
      Set<List<Object>> tried,
      Deque<RuleChoice> open) {
    SideObservations left = search.side(0);
    SideObservations right = search.side(1);
    RuleChoice plain = failed.with(FunctionCoupling.INDEPENDENT);
    if (tried.add(List.of(plain, left.functions().size(), right.functions().size()))) {
      List<FunctionCoupling> couplings =
          FunctionSearch.between(left.functions(), right.functions(), holds);
      for (int i = couplings.size() - 1; i >= 0; i--) {
        open.addFirst(failed.with(couplings.get(i)));
      }
    }
    List<RuleChoice> others = new ArrayList<>();
    if (left.hasDelayed() || right.hasDelayed()) {
      others.add(new RuleChoice(false, failed.tables()));
    }
    if (failed.tables() == Tables.CACHES_AS_FUNCTIONS
        && (left.hasFilledMaps() || right.hasFilledMaps())) {
      others.add(new RuleChoice(failed.delays(), Tables.AS_WRITTEN));
    }
    if (left.hasSampledFunctions() || right.hasSampledFunctions()) {
      others.add(new RuleChoice(failed.delays(), Tables.FUNCTIONS_AS_CACHES));
    }
    if (failed.opening() + 1 < Math.min(MOST_OPENINGS, search.openings())) {
      others.add(failed.withNextOpening());
    }
    if (failed.tables() != Tables.FUNCTIONS_AS_CACHES
        && tried.add(List.of(failed.tables(), left.offer(), right.offer()))) {
      FunctionSearch.patched(left.offer(), right.offer(), holds)
          .forEach(one -> open.add(failed.hoistedWith(one)));
    }
    others.stream().filter(one -> tried.add(List.of(one))).forEach(open::add);
  }
}
