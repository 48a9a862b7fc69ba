package dev.hopcheck.processor.prover.search;

import dev.hopcheck.internal.calculus.QueryBounds;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Looks for charges that cover the bills of the bad events, and fit in the error term. */
record ChargeSearch(BadEventBudget budget, Rates rates, QueryBounds<Term> queries) {
  private static final int MOST_TARGETS = 48;
  private static final int MOST_TOTALS = 64;
  private static final String EXCESS = "it bounds the bad events by ";

  List<Charge> within(Ratio error, List<Term> hypotheses) {
    Map<Ratio, List<Charge>> totals = totals();
    if (totals.isEmpty()) {
      throw new Stop(
          queries.of(QueryBounds.ALL).isPresent() || queries.uncounted().isEmpty()
              ? "it cannot bound the size of a set that a draw may hit"
              : "it cannot bound the bad events while nothing bounds the queries to "
                  + String.join(" and ", queries.uncounted()));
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
    List<Bill> recurring = paying.stream().filter(once.negate()).toList();
    List<Charge> charges =
        Stream.of(
                queries.counters(),
                queries.of(QueryBounds.ALL).isPresent()
                    ? List.of(QueryBounds.ALL)
                    : queries.counters())
            .distinct()
            .flatMap(payers -> paidBy(payers, recurring, each).stream())
            .toList();
    for (List<Object> location : paying.stream().filter(once).map(Bill::from).distinct().toList()) {
      List<Line> lines =
          lines(
              paying.stream().filter(once).filter(bill -> bill.from().equals(location)).toList(),
              each,
              bill -> Ints.ZERO);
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

  /** Charges each call to its method's counter if that is among the payers, and else to all. */
  private List<Charge> paidBy(List<String> payers, List<Bill> bills, Ratio.Part each) {
    List<Charge> charges = List.of(new Charge(each, Map.of(), Map.of()));
    for (String payer : payers) {
      List<Bill> own =
          bills.stream()
              .filter(
                  bill ->
                      payer.equals(
                          payers.contains(bill.method()) ? bill.method() : QueryBounds.ALL))
              .toList();
      List<Charge> more = new ArrayList<>();
      for (Charge charge : charges) {
        for (Line line : lines(own, each, charge::paidFor)) {
          Map<String, Line> all = new HashMap<>(charge.everyQuery());
          all.put(payer, line);
          more.add(new Charge(each, all, Map.of()));
        }
      }
      charges = more.stream().limit(MOST_TOTALS).toList();
    }
    // A method that no counter counts must cost nothing.
    return charges.stream()
        .filter(
            charge ->
                bills.stream().allMatch(bill -> budget.covers(charge.paidFor(bill), bill, each)))
        .toList();
  }

  /** Returns low lines that cover what is still unpaid of the bills. */
  private List<Line> lines(List<Bill> group, Ratio.Part each, Function<Bill, Term> paid) {
    int events = group.stream().mapToInt(Bill::events).max().orElse(0);
    Predicate<Line> covers =
        line ->
            group.stream()
                .allMatch(
                    bill ->
                        budget.covers(
                            Ints.plus(paid.apply(bill), line.at(bill.asked())), bill, each));
    List<String> methods = List.copyOf(queries.byMethod().keySet());
    List<String> all = queries.counters().stream().filter(QueryBounds.ALL::equals).toList();
    return Stream.of(methods, all, queries.counters())
        .filter(counters -> !counters.isEmpty())
        .distinct()
        .flatMap(counters -> linesAlong(counters, events, covers).stream())
        .distinct()
        .toList();
  }

  /** Returns the lowest lines that rise with these counters: lower slopes have higher offsets. */
  private List<Line> linesAlong(List<String> counters, int events, Predicate<Line> covers) {
    int highest = Math.min(MOST_TARGETS, events * (rates.start() + rates.step()));
    List<Line> lines = new ArrayList<>();
    for (int slope = 0;
        slope <= Math.min(MOST_TARGETS, events * rates.step()) && highest >= 0;
        slope++) {
      Map<String, Integer> slopes = new HashMap<>();
      for (String counter : counters) {
        slopes.put(counter, slope);
      }
      int least = highest + 1;
      while (least > 0 && covers.test(new Line(slopes, least - 1))) {
        least--;
      }
      if (least <= highest) {
        lines.add(0, flattened(new Line(slopes, least), counters, covers));
        highest = least - 1;
      }
    }
    return lines;
  }

  /** Lowers one slope after the other, as far as it goes. */
  private static Line flattened(Line line, List<String> counters, Predicate<Line> covers) {
    Line lowest = line;
    for (String counter : counters) {
      while (lowest.slope(counter) > 0) {
        Map<String, Integer> slopes = new HashMap<>(lowest.slopes());
        slopes.merge(counter, -1, Integer::sum);
        Line lower = new Line(slopes, line.offset());
        if (!covers.test(lower)) {
          break;
        }
        lowest = lower;
      }
    }
    return lowest;
  }
}
