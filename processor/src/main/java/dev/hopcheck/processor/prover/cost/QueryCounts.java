package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.replay.Operation;
import java.util.Map;
import java.util.TreeMap;

/** At most how many queries are asked: of each method, and of all together. */
record QueryCounts(Map<String, Term> byMethod, Term all) {
  /** Returns those of a claim's adversary. A method with no bound has a variable. */
  static QueryCounts allowedBy(QueryBounds<Term> bounds) {
    Map<String, Term> byMethod = new TreeMap<>(bounds.byMethod());
    for (String method : bounds.uncounted()) {
      byMethod.put(method, bounds.of(QueryBounds.ALL).orElse(CostParameters.queries(method)));
    }
    Term sum = byMethod.values().stream().reduce(Ints.ZERO, Ints::plus);
    return new QueryCounts(
        byMethod, bounds.of(QueryBounds.ALL).map(all -> Formulas.smaller(all, sum)).orElse(sum));
  }

  /** Returns those that a reduction asks. */
  static QueryCounts of(Tally tally) {
    Map<String, Term> byMethod = new TreeMap<>();
    tally
        .with(Operation.Kind.QUERY, true)
        .counts()
        .forEach((one, n) -> byMethod.put(one.name(), n));
    byMethod.remove(Operation.ANY_QUERY.name());
    return new QueryCounts(byMethod, tally.countOf(Operation.ANY_QUERY));
  }

  /** Takes a bound that the kernel has checked, unless the derived one is plainly better. */
  QueryCounts within(String counter, Term checked) {
    Map<String, Term> lower = new TreeMap<>(byMethod);
    if (counter.equals(QueryBounds.ALL)) {
      lower.replaceAll((method, count) -> Formulas.smaller(count, checked));
      return new QueryCounts(lower, Formulas.smaller(checked, all));
    }
    lower.computeIfPresent(counter, (method, count) -> Formulas.smaller(checked, count));
    return new QueryCounts(
        lower, Formulas.smaller(all, lower.values().stream().reduce(Ints.ZERO, Ints::plus)));
  }

  Tally asTally() {
    Tally sum = Tally.of(Operation.ANY_QUERY, all);
    for (Map.Entry<String, Term> one : byMethod.entrySet()) {
      sum = sum.plus(Tally.of(new Operation(Operation.Kind.QUERY, one.getKey()), one.getValue()));
    }
    return sum;
  }
}
