package dev.hopcheck.processor.prover;

import dev.hopcheck.internal.check.Audit;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.prover.chain.Duties;
import dev.hopcheck.processor.prover.chain.ProofCalls;
import dev.hopcheck.processor.prover.chain.Route;
import dev.hopcheck.processor.prover.hop.Goal;
import dev.hopcheck.processor.prover.hop.Goals;
import dev.hopcheck.processor.prover.hop.Relation;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.WorkBudget;
import dev.hopcheck.processor.prover.replay.Replay;
import dev.hopcheck.processor.prover.replay.ReplayReport;
import dev.hopcheck.processor.prover.search.SuspectSizes;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.result.Outline;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a theorem symbolically, and proves each goal of each hop. */
public final class Prover {

  private final World world;
  private final Plan plan;
  private final Map<List<Object>, Relation> relations = new HashMap<>();

  private Prover(World world, Plan plan) {
    this.world = world;
    this.plan = plan;
  }

  /** Proves what it can. If {@code goals} is false it only reads the bound. */
  public static Findings prove(Plan plan, ClassBytes bytes, Solver solver, boolean goals) {
    Prover prover = new Prover(new World(solver, bytes, plan.theorem().getClassLoader()), plan);
    try {
      return prover.run(goals);
    } catch (Stop stop) {
      return new Findings(
          Set.of(),
          Map.of(Findings.WHOLE, explain(stop)),
          Optional.empty(),
          SuspectSizes.of(stop, plan.slots(), prover.world).stream().collect(Collectors.toSet()),
          Optional.empty(),
          Audit.EXACT,
          Optional.empty(),
          ReplayReport.NONE);
    }
  }

  private Findings run(boolean goals) {
    Route route =
        guarded(
            () ->
                world
                    .solver()
                    .relyingOnAnswers(
                        () ->
                            world.attempt(
                                () -> ProofCalls.read(world, plan.theorem(), plan.slots()))));
    Duties reading = route.duties();
    List<Audit.Term> terms =
        reading.total().stream()
            .map(use -> new Audit.Term(use.name(), use.reversed(), use.count().toString()))
            .toList();
    String error = reading.error().toString();
    Optional<Failure> objection = route.objection().map(Failure::of);
    if (!goals) {
      return new Findings(
          Set.of(),
          Map.of(Findings.WHOLE, Failure.of(Tag.ONLY_CHECKED, "the prover is switched off")),
          Optional.of(terms).filter(unused -> guarded(() -> Agreement.of(route, plan)).totals()),
          Set.of(),
          route.outline(world, plan.slots(), Map.of()),
          error,
          objection,
          ReplayReport.NONE);
    }

    Map<String, Failure> stops = new LinkedHashMap<>();
    Set<String> suspects = new LinkedHashSet<>();
    Map<List<Object>, Optional<Stop>> done = new HashMap<>();
    for (Duties.Duty duty : reading.duties()) {

      if (!stops.containsKey(duty.hop())) {
        done.computeIfAbsent(key(duty), unused -> attempt(duty))
            .ifPresent(
                stop -> {
                  stops.put(duty.hop(), explain(stop));
                  SuspectSizes.of(stop, plan.slots(), world).ifPresent(suspects::add);
                });
      }
    }
    Agreement agreement =
        stops.isEmpty() ? new Agreement(Set.of(), true) : guarded(() -> Agreement.of(route, plan));
    Optional<List<Audit.Term>> bound = Optional.of(terms).filter(unused -> agreement.totals());

    return new Findings(
        agreement.hops(),
        stops,
        bound,
        suspects,
        outline(route, stops.keySet()),
        error,
        objection,
        Replay.run(
            world,
            plan,
            reading.duties().stream()
                .filter(duty -> !stops.containsKey(duty.hop()))
                .flatMap(Prover::subjects)
                .toList()));
  }

  private static Stream<Replay.Subject> subjects(Duties.Duty duty) {
    if (duty.goal() instanceof Goal.Equivalent goal) {
      return subjects(duty, goal.context(), goal.left(), goal.right());
    } else if (duty.goal() instanceof Goal.UntilBad goal) {
      return subjects(duty, goal.context(), goal.left(), goal.right());
    } else if (duty.goal() instanceof Goal.Near goal) {
      return subjects(duty, goal.context(), goal.left(), goal.right());
    } else if (duty.goal() instanceof Goal.Confined goal) {
      return subjects(duty, goal.context(), goal.game());
    }
    return duty.goal() instanceof Goal.NeverBad goal
        ? subjects(duty, goal.context(), goal.game())
        : Stream.empty();
  }

  private static Stream<Replay.Subject> subjects(
      Duties.Duty duty, ClaimForm claim, GameForm... games) {
    return Stream.of(games)
        .map(game -> new Replay.Subject(duty.hop(), game, claim, duty.hypotheses()));
  }

  private static List<Object> key(Duties.Duty duty) {
    return List.of(duty.goal(), duty.hypotheses());
  }

  /** A hop that took several equivalences, on different branches, has no one relation to show. */
  private Optional<Outline> outline(Route route, Set<String> stopped) {
    Map<String, Relation> byHop = new HashMap<>();
    Set<String> without = new HashSet<>(stopped);
    for (Duties.Duty duty : route.duties().duties()) {
      Relation relation = relations.get(key(duty));
      if (relation != null && byHop.put(duty.hop(), relation) != null) {
        without.add(duty.hop());
      }
    }
    byHop.keySet().removeAll(without);
    return route.outline(world, plan.slots(), byHop);
  }

  private Optional<Stop> attempt(Duties.Duty duty) {
    try {
      return guarded(
          () -> {
            world
                .solver()
                .relyingOnAnswers(() -> Goals.prove(world, duty.goal(), duty.hypotheses()))
                .ifPresent(relation -> relations.put(key(duty), relation));
            return Optional.empty();
          });
    } catch (Stop stop) {
      // A search that ran out of work may well report an earlier attempt.
      WorkBudget work = world.solver().work();
      return Optional.of(
          work.isSpent() ? stop.site().map(work.exhausted()::at).orElseGet(work::exhausted) : stop);
    }
  }

  /** The runtime's own refusals, and a stack that runs out, stop the prover like anything else. */
  private static <T> T guarded(Supplier<T> job) {
    try {
      return job.get();
    } catch (Refusal refusal) {
      throw new Stop(refusal.text());
    } catch (StackOverflowError deep) {
      throw new Stop("a value or a call is nested too deeply");
    }
  }

  private static Failure explain(Stop stop) {
    String place =
        stop.site()
            .map(
                site ->
                    " at "
                        + site.className().replaceFirst(".*\\.", "")
                        + (site.line() < 0 ? "" : ", line " + site.line()))
            .orElse("");
    return new Failure(
        Tag.ONLY_CHECKED,
        "the prover stopped" + place + ": " + stop.reason(),
        Optional.empty(),
        stop.site());
  }
}
