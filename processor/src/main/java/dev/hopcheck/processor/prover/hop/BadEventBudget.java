package dev.hopcheck.processor.prover.hop;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.rule.BadEvents;
import dev.hopcheck.processor.prover.rule.Hits;
import dev.hopcheck.processor.prover.search.Gaps;
import dev.hopcheck.processor.prover.search.Rates;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the probabilities of the bad events over all queries. For each probability of a target it
 * finds a and b such that a query that follows n others aims at no more than a n + b targets,
 * whatever the state. Over q queries that makes a q(q-1)/2 + b q.
 */
final class BadEventBudget {
  private static final int MOST_TARGETS = 48;
  private static final int MOST_TOTALS = 64;
  private static final String EXCESS = "it bounds the bad events by ";

  /**
   * What one query may cost, from one location.
   *
   * @param from null for the constructors
   * @param targets by the probability of one target, how many the events have together
   * @param events how many events there are
   */
  record Bill(
      @Nullable Location from,
      List<Term> hypotheses,
      Term asked,
      Map<Ratio.Part, Term> targets,
      int events,
      Set<Location> next) {
    static Bill of(
        @Nullable Location from,
        List<Term> hypotheses,
        Term asked,
        List<BadEvents.Charge> charges,
        Set<Location> next) {
      Map<Hits.Hit, Term> guards = new LinkedHashMap<>();
      charges.forEach(
          charge -> charge.hits().forEach(hit -> guards.merge(hit, charge.guard(), Logic::or)));
      Map<Ratio.Part, Term> targets = new LinkedHashMap<>();
      guards.forEach(
          (hit, guard) ->
              targets.merge(hit.each(), Logic.ite(guard, hit.targets(), Ints.ZERO), Ints::plus));
      return new Bill(from, hypotheses, asked, targets, guards.size(), next);
    }
  }

  private record Line(int slope, int offset) {
    Term at(Term asked) {
      return Ints.plus(Ints.scale(asked, BigInteger.valueOf(slope)), Ints.of(offset));
    }
  }

  private final Solver solver;
  private final List<Bill> bills;
  private final Rates rates;
  private final Term queries;

  /** The bills are those of every query from every location, under the final invariants. */
  BadEventBudget(Solver solver, Collection<Bill> bills, Rates rates, Term queries) {
    this.solver = solver;
    this.bills = List.copyOf(bills);
    this.rates = rates;
    this.queries = queries;
  }

  /** Returns normally only if the events together are no likelier than the error. */
  void settle(Ratio error, List<Term> hypotheses) {
    List<Ratio> totals = totals();
    if (totals.isEmpty()) {
      throw new Stop("it cannot bound the size of a set that a draw may hit");
    }
    Predicate<Term> holds = formula -> solver.proves(hypotheses, formula);
    // The size of a range is known not to be negative only on the paths that test for it.
    if (!bills.stream()
        .flatMap(bill -> bill.targets().keySet().stream())
        .allMatch(each -> holds.test(Ints.atMost(Ints.ZERO, each.above())))) {
      throw new Stop("the range that a draw may hit has a size that may be negative");
    }
    if (totals.stream().noneMatch(total -> total.isAtMost(error, holds))) {
      Term exceeds =
          Gaps.between(error, totals.get(0))
              .orElseGet(() -> Logic.not(Logic.and(totals.get(0).atMost(error, holds))));
      throw new Stop(
          EXCESS
              + totals.get(0)
              + ", and cannot show that to be at most "
              + error
              + "; state the former, and the hop is proved",
          Stream.concat(hypotheses.stream(), Stream.of(exceeds)).toList());
    }
  }

  static boolean isExcess(Stop stop) {
    return stop.reason().startsWith(EXCESS);
  }

  /** Returns bounds on the probability that any event happens. Each of them holds. */
  private List<Ratio> totals() {
    List<Ratio> totals = List.of(Ratio.ZERO);
    for (Ratio.Part each :
        bills.stream().flatMap(bill -> bill.targets().keySet().stream()).distinct().toList()) {
      List<Bill> paying = bills.stream().filter(bill -> bill.targets().containsKey(each)).toList();
      List<Ratio> ways = new ArrayList<>(targets(paying, each, bill -> bill.from() == null));
      if (paying.stream().anyMatch(bill -> bill.from() != null && !recurs(bill))) {
        ways.addAll(0, targets(paying, each, bill -> !recurs(bill)));
      }
      totals =
          sums(
              totals,
              ways.stream().map(way -> way.times(each.above()).over(each.below())).toList());
    }
    return totals;
  }

  /** A run takes at most one bill of a location that it can never come back to. */
  private List<Ratio> targets(List<Bill> paying, Ratio.Part each, Predicate<Bill> once) {
    Term before = Ints.minus(queries, Ints.ONE);
    Ratio pairs = Ratio.of(Ints.times(queries, before)).over(Size.of(Ints.of(2)));
    List<Ratio> totals =
        lines(paying.stream().filter(once.negate()).toList(), each).stream()
            .map(
                line ->
                    pairs
                        .times(Ints.of(line.slope()))
                        .plus(Ratio.of(queries).times(Ints.of(line.offset()))))
            .toList();
    Map<Optional<Location>, List<Bill>> single = new LinkedHashMap<>();
    paying.stream()
        .filter(once)
        .forEach(
            bill ->
                single
                    .computeIfAbsent(Optional.ofNullable(bill.from()), unused -> new ArrayList<>())
                    .add(bill));
    for (List<Bill> group : single.values()) {
      totals =
          sums(totals, lines(group, each).stream().map(line -> Ratio.of(line.at(before))).toList());
    }
    return totals;
  }

  private static List<Ratio> sums(List<Ratio> some, List<Ratio> others) {
    return some.stream()
        .flatMap(one -> others.stream().map(one::plus))
        .distinct()
        .limit(MOST_TOTALS)
        .toList();
  }

  private boolean recurs(Bill bill) {
    Set<Location> reached = new HashSet<>(bill.next());
    Deque<Location> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      Location at = open.remove();
      bills.stream()
          .filter(one -> at.equals(one.from()))
          .flatMap(one -> one.next().stream())
          .filter(reached::add)
          .forEach(open::add);
    }
    return reached.contains(bill.from());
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
    return group.stream()
        .allMatch(
            bill ->
                solver.provesRoughly(
                    bill.hypotheses(),
                    Ints.atMost(requireNonNull(bill.targets().get(each)), line.at(bill.asked()))));
  }
}
