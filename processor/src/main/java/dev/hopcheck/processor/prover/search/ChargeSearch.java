package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.BadEventBudget;
import dev.hopcheck.processor.prover.kernel.BadEventBudget.Bill;
import dev.hopcheck.processor.prover.kernel.BadEventBudget.Charge;
import dev.hopcheck.processor.prover.kernel.BadEventBudget.Line;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Looks for charges that cover the bills of the bad events, and fit in the error term. */
record ChargeSearch(BadEventBudget budget, Rates rates, Term queries) {
  private static final int MOST_TARGETS = 48;
  private static final int MOST_TOTALS = 64;
  private static final String EXCESS = "it bounds the bad events by ";

  List<Charge> within(Ratio error, List<Term> hypotheses) {
    Map<Ratio, List<Charge>> totals = totals();
    if (totals.isEmpty()) {
      throw new Stop("it cannot bound the size of a set that a draw may hit");
    }
    Predicate<Term> holds = formula -> budget.solver().proves(hypotheses, formula);
    if (!budget.probabilities().stream()
        .allMatch(each -> holds.test(Ints.atMost(Ints.ZERO, each.above())))) {
      throw new Stop("the range that a draw may hit has a size that may be negative");
    }
    for (Map.Entry<Ratio, List<Charge>> total : totals.entrySet()) {
      if (total.getKey().isAtMost(error, holds)) {
        return total.getValue();
      }
    }
    Ratio first = totals.keySet().iterator().next();
    Term exceeds =
        Gaps.between(error, first)
            .orElseGet(() -> Logic.not(Logic.and(first.atMost(error, holds))));
    throw new Stop(
        EXCESS
            + first
            + ", and cannot show that to be at most "
            + error
            + "; state the former, and the hop is proved",
        Stream.concat(hypotheses.stream(), Stream.of(exceeds)).toList());
  }

  static boolean isExcess(Stop stop) {
    return stop.reason().startsWith(EXCESS);
  }

  /** Returns bounds on the probability that any event happens, each with charges that give it. */
  private Map<Ratio, List<Charge>> totals() {
    Map<Ratio, List<Charge>> totals = Map.of(Ratio.ZERO, List.of());
    for (Ratio.Part each : budget.probabilities()) {
      List<Charge> ways =
          new ArrayList<>(charges(each, bill -> bill.from().equals(BadEventBudget.START)));
      if (budget.paying(each).stream()
          .anyMatch(bill -> !bill.from().equals(BadEventBudget.START) && !budget.recurs(bill))) {
        ways.addAll(0, charges(each, bill -> !budget.recurs(bill)));
      }
      Map<Ratio, List<Charge>> more = new LinkedHashMap<>();
      totals.forEach(
          (total, charges) -> {
            for (int i = 0; i < ways.size() && more.size() < MOST_TOTALS; i++) {
              more.putIfAbsent(
                  total.plus(ways.get(i).total(queries)),
                  Stream.concat(charges.stream(), Stream.of(ways.get(i))).toList());
            }
          });
      totals = more;
    }
    return totals;
  }

  private List<Charge> charges(Ratio.Part each, Predicate<Bill> once) {
    List<Bill> paying = budget.paying(each);
    List<Charge> charges =
        lines(paying.stream().filter(once.negate()).toList(), each).stream()
            .map(line -> new Charge(each, line, Map.of()))
            .toList();
    for (List<Object> location : paying.stream().filter(once).map(Bill::from).distinct().toList()) {
      List<Line> lines =
          lines(
              paying.stream().filter(once).filter(bill -> bill.from().equals(location)).toList(),
              each);
      Map<Ratio, Charge> more = new LinkedHashMap<>();
      for (Charge charge : charges) {
        for (Line line : lines) {
          Map<List<Object>, Line> single = new LinkedHashMap<>(charge.once());
          single.put(location, line);
          Charge longer = new Charge(each, charge.everyQuery(), single);
          more.putIfAbsent(longer.total(queries), longer);
        }
      }
      charges = more.values().stream().limit(MOST_TOTALS).toList();
    }
    return charges;
  }

  /** Returns the lowest lines that lie above all the bills: lower slopes have higher offsets. */
  private List<Line> lines(List<Bill> group, Ratio.Part each) {
    int events = group.stream().mapToInt(Bill::events).max().orElse(0);
    int highest = Math.min(MOST_TARGETS, events * (rates.start() + rates.step()));
    List<Line> lines = new ArrayList<>();
    for (int slope = 0;
        slope <= Math.min(MOST_TARGETS, events * rates.step()) && highest >= 0;
        slope++) {
      int least = highest + 1;
      while (least > 0 && liesAbove(new Line(slope, least - 1), group, each)) {
        least--;
      }
      if (least <= highest) {
        lines.add(0, new Line(slope, least));
        highest = least - 1;
      }
    }
    return lines;
  }

  private boolean liesAbove(Line line, List<Bill> group, Ratio.Part each) {
    return group.stream().allMatch(bill -> budget.liesAbove(line, bill, each));
  }
}
