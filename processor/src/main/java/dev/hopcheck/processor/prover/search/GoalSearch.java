package dev.hopcheck.processor.prover.search;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.kernel.Evidence;
import dev.hopcheck.processor.prover.kernel.FunctionCoupling;
import dev.hopcheck.processor.prover.kernel.Goal;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.kernel.Rewrites.Tables;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.WorkBudget;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks for evidence, trying each way of using the rules that could make a difference. */
public final class GoalSearch {
  private static final int MOST_OPENINGS = 6;
  private static final int MOST_SECOND_ATTEMPTS = 6;
  private static final int MOST_REFINEMENTS = 12;
  private static final int ATTEMPTS_BEFORE_MAPS = 10;

  /** Evidence, and for an equivalence the relation that a reader is shown. */
  public record Found(Evidence evidence, Optional<Relation> relation) {}

  /** An attempt that has worked. */
  record Success(Evidence.Simulation simulation, Relation relation) {}

  private final World world;
  private final ProofObligation obligation;
  private final BadEventSearch.Places places;
  private final Predicate<Term> holds;
  private final Deque<RuleChoice> open = new ArrayDeque<>();
  private final Deque<RuleChoice> later = new ArrayDeque<>();
  private final Set<List<Object>> tried = new HashSet<>();
  private @Nullable Stop best;
  private int furthest = -1;
  private boolean random;

  private GoalSearch(World world, ProofObligation obligation, BadEventSearch.Places places) {
    this.world = world;
    this.obligation = obligation;
    this.places = places;
    this.holds = formula -> world.solver().proves(obligation.hypotheses(), formula);
  }

  /** Throws a {@link Stop} if it finds none. */
  public static Found find(World world, ProofObligation obligation) {
    try {
      return world.attemptWithAnyReading(() -> attempt(world, obligation));
    } catch (Stop stop) {
      // Pauses help where a loop's code was not read, or where it may hold a bad event.
      if (world.solver().work().isSpent()
          || !world.hasLoops()
          || ChargeSearch.isExcess(stop)
          || (stop.site().isEmpty() && !(obligation.goal() instanceof Goal.Near))) {
        throw stop;
      }
      return withPauses(world, obligation, stop);
    }
  }

  /** If this fails too, the first stop still counts, and the other hops have lost no work by it. */
  private static Found withPauses(World world, ProofObligation obligation, Stop first) {
    WorkBudget work = world.solver().work();
    long before = work.spent();
    try {
      return world.attemptWithPauses(() -> attempt(world, obligation));
    } catch (Stop paused) {
      work.giveBack(work.spent() - before);
      if (ChargeSearch.isExcess(paused)) {
        throw paused;
      }
      if (paused.reason().equals(first.reason())) {
        throw first;
      }
      Stop both =
          new Stop(first.reason() + "; turn by turn, " + paused.reason(), first.witness())
              .in(first.context());
      throw first.site().map(both::at).orElse(both);
    }
  }

  private static Found attempt(World world, ProofObligation obligation) {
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
    return new GoalSearch(world, obligation, places).compare();
  }

  private Success compare() {
    open.add(new RuleChoice(true, Tables.CACHES_AS_FUNCTIONS));
    // The standard choices multiply with the games' random functions, and a map does not.
    return standard(ATTEMPTS_BEFORE_MAPS)
        .or(this::byMaps)
        .or(() -> standard(Integer.MAX_VALUE))
        .orElseThrow(() -> requireNonNull(best));
  }

  /** Makes at most so many of the attempts that are queued. */
  private Optional<Success> standard(int most) {
    for (int i = 0;
        i < most
            && !(open.isEmpty() && later.isEmpty())
            && (best == null || !world.solver().isSpent());
        i++) {
      RuleChoice choice = (open.isEmpty() ? later : open).remove();
      InvariantSearch search = new InvariantSearch(world, obligation, choice, places);
      try {
        return Optional.of(new Success(search.run(), search.relation()));
      } catch (Stop stop) {
        if (ChargeSearch.isExcess(stop)) {
          throw stop;
        }
        if (!choice.furtherGuesses()) {
          note(stop, search);
        }
      }
      random |= !search.side(0).functions().isEmpty() || !search.side(1).functions().isEmpty();
      if (!choice.furtherGuesses() && !world.solver().isSpent()) {
        follow(choice, search);
        if (search.sawTables() && later.size() < MOST_SECOND_ATTEMPTS) {
          later.add(choice.withFurtherGuesses());
        }
      }
    }
    return Optional.empty();
  }

  /** The author is told of the attempt that came furthest. */
  private void note(Stop stop, InvariantSearch search) {
    if (search.progress() > furthest) {
      best = stop;
      furthest = search.progress();
    }
  }

  private Optional<Success> byMaps() {
    return random ? byMaps(true).or(() -> byMaps(false)) : Optional.empty();
  }

  /** Lets each failed attempt say which cells ought to be equal, and maps them onto each other. */
  private Optional<Success> byMaps(boolean towardsRight) {
    MapSearch maps = new MapSearch(towardsRight, holds);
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
        note(stop, search);
        coupling =
            world.solver().isSpent() ? Optional.empty() : maps.extend(coupling.get(), pairs.all());
      }
    }
    return Optional.empty();
  }

  /** Queues the choices that differ from a failed one in something that it made use of. */
  private void follow(RuleChoice failed, InvariantSearch search) {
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
