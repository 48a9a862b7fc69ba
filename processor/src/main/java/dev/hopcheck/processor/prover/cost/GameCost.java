package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.replay.Operation;
import java.util.Map;

/**
 * What a reduction costs over one inner game.
 *
 * @param once its constructors, and all that it can do only once in a run
 * @param perQuery by the method that it is asked
 */
record GameCost(Tally once, Map<String, Tally> perQuery) {
  /** Returns the cost of a whole run. */
  Tally total(QueryCounts asked) {
    Tally byMethod = Tally.NONE;
    Tally dearest = Tally.NONE;
    for (Map.Entry<String, Term> method : asked.byMethod().entrySet()) {
      Tally each = perQuery.getOrDefault(method.getKey(), Tally.NONE);
      byMethod = byMethod.plus(each.times(method.getValue()));
      dearest = dearest.or(each);
    }
    Tally sum = once.plus(byMethod.join(dearest.times(asked.all()), Formulas::smaller));
    return sum.with(Operation.Kind.ENTRY, false).map(CostParameters.withEntries(sum));
  }
}
