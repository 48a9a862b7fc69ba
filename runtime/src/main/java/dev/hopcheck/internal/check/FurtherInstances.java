package dev.hopcheck.internal.check;

import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.engine.ObligationSchedule;
import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.internal.instance.Instances;
import dev.hopcheck.internal.instance.SizeGrid;
import dev.hopcheck.internal.proof.Obligation;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.run.WorkMeter;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks past the listed instances for one at which a hop that is not proved fails. An instance that
 * is too large for what is left of the budget is passed over, and so is every larger one.
 */
final class FurtherInstances {
  /**
   * What the search came to.
   *
   * @param completed the instances at which every hop that is not proved holds, and shows something
   */
  record Result(List<ProofInstance> completed, Optional<Refuted> refuted) {}

  /** An obligation that fails. */
  record Refuted(ProofInstance at, Obligation.Origin origin, Failure failure) {}

  /** The fraction of a hop's work that goes to replacing the instances that show nothing. */
  private static final int FOR_REPLACEMENTS = 3;

  /** The fraction of a hop's work that goes to the sizes nearby, and to more seeds. */
  private static final int FOR_NEIGHBOURS = 15;

  /** A budget is used up once only this fraction of it is left. */
  private static final int REMAINDER = 64;

  private static final int MOST_STEPS = 8;
  private static final int MOST_INSTANCES = 256;
  private static final int SEED_ROUNDS = 3;
  private static final int LONGEST_DESCENT = 128;

  /** Stands for the building of the proof, among the numbers of the hops. */
  private static final String BUILDING = "";

  private static final String ADVICE =
      "A theorem is about all sizes, listed or not; to leave some out, use a @Range or have its constructor throw an IllegalArgumentException.";

  private final Plan plan;
  private final Predicate<String> proved;
  private final SizeGrid grid;
  private final boolean seeded;
  private final WorkMeter meter = new WorkMeter();
  private final Set<List<Integer>> met = new HashSet<>();

  /** By hop, the coordinates at which it has reached a limit. */
  private final Map<String, List<List<Integer>>> tooLarge = new HashMap<>();

  private final List<ProofInstance> completed = new ArrayList<>();
  private @Nullable Refuted refuted;
  private int tried;
  private long budget;
  private long budgetEnd;

  private FurtherInstances(Plan plan, Predicate<String> proved) {
    this.plan = plan;
    this.proved = proved;
    this.grid = new SizeGrid(plan.theorem(), plan.typedParameters());
    this.seeded = Instances.areSeeded(plan.typedParameters());
  }

  /**
   * Searches on from the listed instances, which have passed.
   *
   * @throws Refusal if the theorem has an instance at which its proof cannot be built
   */
  static Result search(Plan plan, Predicate<String> proved) {
    FurtherInstances search = new FurtherInstances(plan, proved);
    search.run();
    return new Result(search.completed, Optional.ofNullable(search.refuted));
  }

  private void run() {
    List<Map<String, Integer>> listed = grid.listed(plan.sizes());
    listed.forEach(point -> met.add(grid.coordinates(point)));
    List<Map<String, Integer>> front = new ArrayList<>(listed);

    allow(FOR_REPLACEMENTS);
    front.addAll(visit(descents(listed, Fraction.ONE)));

    allow(FOR_NEIGHBOURS);
    // A term just below 1 lets nearly any two games pass.
    List<Map<String, Integer>> sharper = descents(front, Fraction.of(1, 2));
    for (int step = 1; step <= MOST_STEPS; step++) {
      Stream<Map<String, Integer>> nearby =
          front.stream().flatMap(point -> grid.neighbours(point).stream());
      front = visit(Stream.concat(nearby, sharper.stream()).toList());
      for (int i = 0; seeded && step <= SEED_ROUNDS && i < listed.size(); i++) {
        boolean unused = trySeeds(listed.get(i), step * plan.seeds());
      }
    }
  }

  private void allow(int fraction) {
    budget = plan.limits().of(Limit.WORK) / fraction;
    budgetEnd = meter.spent() + budget;
  }

  private long workLeft() {
    return budgetEnd - meter.spent();
  }

  private boolean isOver() {
    return refuted != null || tried >= MOST_INSTANCES || workLeft() <= budget / REMAINDER;
  }

  private List<Map<String, Integer>> descents(List<Map<String, Integer>> points, Fraction goal) {
    return points.stream().flatMap(point -> descend(point, goal).stream()).toList();
  }

  /** Takes the step that lowers the error term most, until that is below the goal. */
  private Optional<Map<String, Integer>> descend(Map<String, Integer> from, Fraction goal) {
    Map<String, Integer> point = from;
    Optional<Fraction> term = termAt(point);
    for (int step = 0; step < LONGEST_DESCENT && term.isPresent(); step++) {
      if (term.get().compareTo(goal) < 0) {
        return Optional.of(point);
      }
      // Smaller sizes come later. They lower a term by allowing fewer queries, which shows less.
      Map<String, Integer> here = point;
      for (Map<String, Integer> next : grid.neighbours(here)) {
        Optional<Fraction> there =
            isAtLeast(grid.coordinates(next), grid.coordinates(here))
                ? termAt(next)
                : Optional.empty();
        if (there.isPresent() && there.get().compareTo(term.get()) < 0) {
          point = next;
          term = there;
        }
      }
      if (point.equals(here)) {
        break;
      }
    }
    return Optional.empty();
  }

  private Optional<Fraction> termAt(Map<String, Integer> point) {
    return isOver() ? Optional.empty() : build(point, 0).map(one -> one.largestTerm(proved));
  }

  /** Tries the points that are new, smallest first, and returns those to go on from. */
  private List<Map<String, Integer>> visit(List<Map<String, Integer>> points) {
    List<Map<String, Integer>> inReach = new ArrayList<>();
    for (Map<String, Integer> point :
        points.stream().sorted(Comparator.comparing(grid::weight)).toList()) {
      if (met.add(grid.coordinates(point)) && trySeeds(point, 0)) {
        inReach.add(point);
      }
    }
    return inReach;
  }

  /** Tries as many seeds as the plan has, and returns whether the point is in reach. */
  private boolean trySeeds(Map<String, Integer> point, int first) {
    for (int i = 0; i < (seeded ? plan.seeds() : 1); i++) {
      if (isOver() || isTooLarge(BUILDING, point)) {
        return false;
      }
      tried++;
      Optional<ProofInstance> built = build(point, first + i);
      if (built.isPresent() && !check(built.get())) {
        return false;
      }
    }
    return true;
  }

  /** Returns nothing if it is too large, or if the theorem says nothing there. */
  private Optional<ProofInstance> build(Map<String, Integer> point, int seed) {
    Plan small = plan.within(plan.limits().with(Limit.WORK, workLeft() / 2));
    Instance instance = null;
    try {
      instance = meter.over(() -> small.instanceAt(point, seed)).orElse(null);
      return Optional.ofNullable(instance)
          .map(made -> meter.over(() -> ProofInstance.of(small, made)));
    } catch (Refusal refusal) {
      if (refusal.tag() == Tag.LIMIT || Failure.of(refusal).isAftereffect()) {
        noteTooLarge(BUILDING, point);
      } else if (instance != null && refusal.tag() != Tag.EMPTY) {
        throw new Refusal(
                refusal.tag(), refusal.text() + "\n" + ADVICE, refusal.site().orElse(null))
            .during("at " + instance.name());
      }
      return Optional.empty();
    }
  }

  /** Checks the hops that are not proved, and returns false if all of them are too large. */
  private boolean check(ProofInstance at) {
    ObligationSchedule schedule = new ObligationSchedule(at.review().obligations());
    Map<String, List<Obligation>> open = new LinkedHashMap<>();
    for (Obligation obligation : schedule.inOrder()) {
      String hop = obligation.origin().hop().number();
      if (!proved.test(hop)) {
        open.computeIfAbsent(hop, unused -> new ArrayList<>()).add(obligation);
      }
    }
    Map<String, Integer> point = at.instance().sizes();
    boolean complete = !at.showsNothing(proved);
    for (Map.Entry<String, List<Obligation>> hop : open.entrySet()) {
      // No hop gets all that is left, so a large one cannot crowd out the others.
      complete &=
          !isOver()
              && !isTooLarge(hop.getKey(), point)
              && holds(at, schedule, hop.getValue(), workLeft() / (open.size() + 1));
    }
    if (complete) {
      completed.add(at);
    }
    // A hop that has no obligation here may have one further on.
    return open.isEmpty()
        || at.review().hops().stream()
            .map(hop -> hop.hop().number())
            .anyMatch(hop -> !proved.test(hop) && !isTooLarge(hop, point));
  }

  private boolean holds(
      ProofInstance at, ObligationSchedule schedule, List<Obligation> hop, long work) {
    long end = meter.spent() + work;
    for (Obligation obligation : hop) {
      if (obligation instanceof Obligation.Closeness near
          && near.error().compareTo(Fraction.ONE) >= 0) {
        continue;
      }
      Failure failure =
          meter
              .over(
                  () ->
                      schedule.attack(
                          obligation,
                          plan.limits().with(Limit.WORK, Math.max(1, end - meter.spent()))))
              .orElse(null);
      if (failure == null) {
        continue;
      }
      if (failure.tag() == Tag.LIMIT || failure.isAftereffect()) {
        noteTooLarge(obligation.origin().hop().number(), at.instance().sizes());
      } else if (failure.tag() != Tag.EMPTY) {
        boolean attacked = failure.attack().isPresent() || failure.adversary().isPresent();
        refuted =
            new Refuted(
                at,
                obligation.origin(),
                attacked ? failure : failure.reworded(failure.message() + "\n" + ADVICE));
      }
      return false;
    }
    return true;
  }

  private void noteTooLarge(String hop, Map<String, Integer> point) {
    tooLarge.computeIfAbsent(hop, unused -> new ArrayList<>()).add(grid.coordinates(point));
  }

  private boolean isTooLarge(String hop, Map<String, Integer> point) {
    List<Integer> here = grid.coordinates(point);
    return tooLarge.getOrDefault(hop, List.of()).stream().anyMatch(there -> isAtLeast(here, there));
  }

  private static boolean isAtLeast(List<Integer> here, List<Integer> there) {
    return IntStream.range(0, here.size()).allMatch(i -> here.get(i) >= there.get(i));
  }
}
