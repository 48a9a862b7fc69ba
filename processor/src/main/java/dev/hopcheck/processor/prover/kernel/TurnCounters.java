package dev.hopcheck.processor.prover.kernel;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.WellFormed;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Two more counters, where loops pause. A <i>step</i> is a query up to its first pause, or a turn
 * from one pause to the next. If no query has more than a fixed number of turns, every loop ends,
 * and the steps are few enough to be charged for as queries are.
 */
public final class TurnCounters {
  /** Counts all steps so far. No method has this name. */
  public static final String STEPS = "all steps";

  /** Counts the turns of the last query. */
  public static final String TURNS = "its turns";

  private TurnCounters() {}

  /** Returns the counters after a step. A turn is no query, so it moves only these two. */
  static SortedMap<String, Term> after(GameProduct.Turn step) {
    SortedMap<String, Term> next =
        step.resumes()
            ? new TreeMap<>(step.asked())
            : QueryCounters.after(step.asked(), step.method());
    next.computeIfPresent(STEPS, (name, n) -> Ints.plus(n, Ints.ONE));
    next.computeIfPresent(TURNS, (name, n) -> step.resumes() ? Ints.plus(n, Ints.ONE) : Ints.ZERO);
    return next;
  }

  /** Returns whether a step is shown to leave its query with at most so many turns. */
  public static boolean keepsTo(Term most, GameProduct.Turn step, Solver solver) {
    Term turns = step.from().isEmpty() ? Ints.ZERO : requireNonNull(after(step).get(TURNS));
    return most.isFixed()
        && solver.proves(
            step.hypotheses(), Logic.and(WellFormed.of(most), Ints.atMost(turns, most)));
  }

  /** Returns the counters that a step is charged by: the steps, in place of the queries. */
  static Map<String, Term> charged(Map<String, Term> asked) {
    Term steps = asked.get(STEPS);
    return steps == null ? asked : Map.of(QueryBounds.ALL, steps);
  }

  /** Returns the bound on that counter, if no query has more than so many turns. */
  public static QueryBounds<Term> steps(QueryBounds<Term> queries, Term mostTurns) {
    Term most =
        queries
            .of(QueryBounds.ALL)
            .orElseThrow(() -> new Stop("bad events in a loop need a bound on all queries"));
    return QueryBounds.<Term>none(List.of())
        .with(QueryBounds.ALL, Ints.times(most, Ints.plus(mostTurns, Ints.ONE)));
  }
}
