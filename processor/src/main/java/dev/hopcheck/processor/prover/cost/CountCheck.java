package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.internal.guard.Guarded;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.prover.kernel.Goal;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.replay.CountedRun;
import dev.hopcheck.processor.prover.replay.Operation;
import dev.hopcheck.processor.prover.replay.Replay;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * Runs one reduction on the JVM: at small sizes against its formulas, or at large ones if it has
 * none.
 */
record CountCheck(World world, CostParameters parameters, ProofObligation obligation, int depth) {
  /** Small enough for any usual polynomial, and too large for 2 to that power. */
  private static final int TELLING_SIZE = 22;

  /** It is no larger, since no guard ends an array or a stream of that length. */
  private static final int TELLING_ORDER = 1 << TELLING_SIZE;

  private static final int RUNS = 2;

  /**
   * Returns how many calls have kept to the formulas.
   *
   * @throws Stop if one has not
   */
  int confirm(GameCost cost, Collection<PathEvent.SchemeCall> schemeSizes) {
    int calls = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      CountedRun.Outcome run = play(3 + 3 * seed, 11, OptionalInt.empty(), seed, schemeSizes);
      if (excess(cost, run).isPresent()) {
        // The first run may have counted the loops of a static initialiser.
        run = play(3 + 3 * seed, 11, OptionalInt.empty(), seed, schemeSizes);
      }
      Optional<String> excess = excess(cost, run);
      if (excess.isPresent()) {
        throw new Stop("a run at " + run.instance() + " contradicts its formula: " + excess.get());
      }
      calls += run.counts().size();
    }
    return calls;
  }

  private static Optional<String> excess(GameCost cost, CountedRun.Outcome run) {
    for (CountedRun.Counts counts : run.counts()) {
      Map<String, Term> asked = new TreeMap<>();
      counts.asked().forEach((method, count) -> asked.put(method, Ints.of(count.longValue())));
      Term all = asked.values().stream().reduce(Ints.ZERO, Ints::plus);
      Tally allowed = cost.total(new QueryCounts(asked, all));
      for (Map.Entry<Operation, Integer> done : counts.done().entrySet()) {
        Optional<BigInteger> most = counts.values().apply(allowed.countOf(done.getKey()));
        if (most.isPresent() && most.get().compareTo(BigInteger.valueOf(done.getValue())) < 0) {
          Operation what = done.getKey();
          String name =
              what.name().isEmpty() ? what.kind().name().toLowerCase(Locale.ROOT) : what.name();
          return Optional.of(
              "it counts " + done.getValue() + " for " + name + ", and not at most " + most.get());
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the finding, if a call does not end where the theorem's and the schemes' sizes are
   * large.
   */
  Optional<NotPolynomial> runaway() {
    // Only the guards in a class can end its loops.
    Class<?> outermost =
        world.classes().load(obligation.goal().games().get(0).layers().get(0).type());
    if (parameters.isEmpty() || !(outermost.getClassLoader() instanceof Guarded)) {
      return Optional.empty();
    }
    for (int seed = 0; seed < RUNS; seed++) {
      CountedRun.Outcome run =
          play(TELLING_SIZE, TELLING_ORDER, OptionalInt.of(TELLING_SIZE), seed, List.of());
      if (run.endless().isEmpty() && run.counts().size() <= 1) {
        // The theorem may not allow a scheme whose sizes are all alike.
        run = play(TELLING_SIZE, TELLING_ORDER, OptionalInt.empty(), seed, List.of());
      }
      String sizes = run.instance().replaceFirst("(^|, )seed .*", "");
      // With no size, the work is a constant, however large.
      if (run.endless().isPresent() && !sizes.isEmpty()) {
        String what = "one call takes more than " + CountedRun.MOST_STEPS + " steps at ";
        return Optional.of(new NotPolynomial(what + sizes, run.endless().get()));
      }
    }
    return Optional.empty();
  }

  private CountedRun.Outcome play(
      int size,
      int hugeSize,
      OptionalInt schemeSize,
      int seed,
      Collection<PathEvent.SchemeCall> schemeSizes) {
    Map<TheoremParameter, Integer> sizes = new LinkedHashMap<>();
    for (TheoremParameter one : parameters.sized()) {
      int wanted =
          Math.min(one.max(), Math.max(one.min(), parameters.isHuge(one) ? hugeSize : size));
      sizes.put(one, (int) one.nearest(wanted, -1));
    }
    Goal goal = obligation.goal();
    Replay.Subject subject =
        new Replay.Subject("", goal.games().get(0), goal.context(), obligation.hypotheses());
    return CountedRun.play(world, subject, depth, sizes, schemeSize, seed, schemeSizes);
  }
}
