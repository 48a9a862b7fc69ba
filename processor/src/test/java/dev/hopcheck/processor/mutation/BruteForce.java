package dev.hopcheck.processor.mutation;

import dev.hopcheck.check.Harness;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.game.OracleBoundary;
import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.run.CoinTape;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Game;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.proof.Use;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Tests what a theorem states, with neither engine and no notion of a state or a hop. For every
 * list of queries and of answers, the difference between the two games' probabilities must be the
 * sum of those that the reductions make on their assumptions.
 */
final class BruteForce {
  private static final int LONGEST = 4;
  private static final long WORK_PER_LENGTH = 300_000;
  private static final long WORK_FOR_THE_LEAST = 100_000_000;

  /** More arbitrary schemes than a build tries. */
  private static final int SEEDS = 4;

  private final Run run;
  private final Proof<?> proof;
  private final List<Use> bound;

  private BruteForce(Run run, Proof<?> proof) {
    this.run = run;
    this.proof = proof;
    this.bound = proof.bound();
  }

  /**
   * Tries all pairs of queries on the first instance, and on each as long lists as it can afford.
   */
  static Optional<String> counterexample(Harness harness) {
    Plan plan = Plan.of(harness.seeds(SEEDS));
    int least = 2;
    for (Instance instance : plan.instances()) {
      Proof<?> proof = plan.proofAt(instance);
      int longest = Math.min(LONGEST, proof.claim().bound().orElse(LONGEST));
      for (int length = 1; length <= longest; length++) {
        long work = length <= least ? WORK_FOR_THE_LEAST : WORK_PER_LENGTH;
        try {
          Optional<String> found = search(proof, length, work);
          if (found.isPresent()) {
            return found.map(text -> text + " at " + instance.name());
          }
        } catch (Refusal refusal) {
          if (refusal.tag() != Tag.LIMIT || length <= least) {
            return Optional.of(refusal.text() + " at " + instance.name());
          }
          break;
        }
      }
      least = 0;
    }
    return Optional.empty();
  }

  private static Optional<String> search(Proof<?> proof, int length, long work) {
    return Run.with(
        Limits.STANDARD.with(Limit.WORK, work).with(Limit.OUTCOMES, work),
        run -> new BruteForce(run, proof).extend(List.of(), length));
  }

  private Optional<String> extend(List<Query> asked, int length) {
    if (asked.size() == length) {
      return compare(asked);
    }
    for (Query query : ProofInternals.OF.queries(proof.claim()).all(run)) {
      List<Query> longer = new ArrayList<>(asked);
      longer.add(query);
      Optional<String> found = extend(longer, length);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<String> compare(List<Query> queries) {
    Map<List<Content>, Fraction> excess = new HashMap<>();
    Claim<?> claim = proof.claim();
    add(excess, 1, queries, claim.left()::start);
    add(excess, -1, queries, claim.right()::start);
    for (Use use : bound) {
      add(excess, -use.count(), queries, reduced(use, use.left()));
      add(excess, use.count(), queries, reduced(use, use.right()));
    }
    return excess.entrySet().stream()
        .filter(entry -> entry.getValue().signum() != 0)
        .findAny()
        .map(entry -> queries + " -> " + entry.getKey() + " is off by " + entry.getValue());
  }

  private Supplier<Object> reduced(Use use, Game<?, ?> inner) {
    Set<Query> allowed = ProofInternals.OF.queries(use.assumption()).all(run);
    return () ->
        use.reduction()
            .over(
                OracleBoundary.around(
                    inner.specification(),
                    inner.start(),
                    query -> {
                      if (!allowed.contains(query)) {
                        throw Run.refuse(Tag.OUTSIDE_DOMAIN, "a reduction asks " + query);
                      }
                    }));
  }

  private void add(
      Map<List<Content>, Fraction> sums, int factor, List<Query> queries, Supplier<?> game) {
    CoinTape.forEachOutcome(
        tape -> {
          List<Content> answers =
              run.call(
                  tape,
                  () -> {
                    Object oracle = game.get();
                    return queries.stream().map(one -> Content.ofData(one.askOf(oracle))).toList();
                  });
          sums.merge(answers, Fraction.of(factor, 1).times(tape.probability()), Fraction::plus);
        });
  }
}
