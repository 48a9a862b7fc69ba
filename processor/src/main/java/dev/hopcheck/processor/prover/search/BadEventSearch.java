package dev.hopcheck.processor.prover.search;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.kernel.Evidence;
import dev.hopcheck.processor.prover.kernel.Goal;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.BadFlagRule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks for tests to leave out as bad events, so that two games come within an error term. */
final class BadEventSearch {
  private static final int MOST_CHOICES = 24;

  /** The places at which a test is kept, and all at which one could have been left out. */
  record Places(Set<Object> spared, Set<Object> met) {
    Places(Set<Object> spared) {
      this(spared, new LinkedHashSet<>());
    }

    boolean leavesOut(Object place) {
      met.add(place);
      return !spared.contains(place);
    }
  }

  private final World world;
  private final ProofObligation obligation;
  private @Nullable Stop best;

  private BadEventSearch(World world, ProofObligation obligation) {
    this.world = world;
    this.obligation = obligation;
  }

  /** Throws a {@link Stop} if it finds no evidence for the goal, which is a {@link Goal.Near}. */
  static Evidence find(World world, ProofObligation obligation) {
    BadEventSearch search = new BadEventSearch(world, obligation);
    return search
        .byFlags((Goal.Near) obligation.goal())
        .or(() -> search.leavingOut(obligation.goal()))
        .or(search::hidingKeys)
        .orElseThrow(search::failure);
  }

  private Optional<Evidence> hidingKeys() {
    if (ChargeSearch.isExcess(requireNonNull(best)) || world.pausesLoops()) {
      return Optional.empty();
    }
    world.solver().renew();
    HiddenKeySearch search = new HiddenKeySearch(world, obligation);
    Optional<Evidence> found = search.find();
    search.excess().ifPresent(excess -> best = excess);
    return found;
  }

  private Stop failure() {
    Stop stop = requireNonNull(best);
    return ChargeSearch.isExcess(stop) || stop.site().isPresent()
        ? stop
        : new Stop(
                "it found no unlikely tests that account for the games' difference; with those that it can bound left out, "
                    + stop.reason(),
                stop.witness())
            .in(stop.context());
  }

  private Optional<Evidence> byFlags(Goal.Near goal) {
    if (!goal.games().stream().allMatch(game -> BadFlagRule.isIn(game, world.classes()))) {
      return Optional.empty();
    }
    return attempt(goal.untilBad(), new Places(Set.of()))
        .flatMap(alike -> rarelyBad(goal, alike, 1).or(() -> rarelyBad(goal, alike, 0)));
  }

  private Optional<Evidence> rarelyBad(Goal.Near goal, Evidence.Simulation alike, int side) {
    return leavingOut(goal.rarelyBad(side))
        .map(rarely -> new Evidence.ByFlags(alike, side, rarely));
  }

  /** It begins with all the events that it meets, and then spares more and more. */
  private Optional<Evidence.Simulation> leavingOut(Goal goal) {
    Deque<Set<Object>> open = new ArrayDeque<>(List.of(Set.of()));
    Set<Set<Object>> queued = new HashSet<>(open);
    for (int i = 0;
        i < MOST_CHOICES && !open.isEmpty() && !(best != null && world.solver().isSpent());
        i++) {
      Places places = new Places(open.remove());
      Optional<Evidence.Simulation> found = attempt(goal, places);
      if (found.isPresent()) {
        return found;
      }
      for (Object place : places.met()) {
        Set<Object> more = new HashSet<>(places.spared());
        more.add(place);
        if (queued.add(more)) {
          open.add(more);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Evidence.Simulation> attempt(Goal goal, Places places) {
    try {
      return Optional.of(GoalSearch.simulate(world, obligation.with(goal), places).simulation());
    } catch (Stop stop) {
      // A bound that is proved, and too large, says more than a choice that led nowhere.
      if (best == null || (!ChargeSearch.isExcess(best) && ChargeSearch.isExcess(stop))) {
        best = stop;
      }
      return Optional.empty();
    }
  }
}
