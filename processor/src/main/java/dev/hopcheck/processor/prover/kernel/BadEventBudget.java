package dev.hopcheck.processor.prover.kernel;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Adds up the probabilities of the bad events over all queries. If a query that follows n others
 * aims at no more than a n + b targets, whatever the state, then q queries aim at a q(q-1)/2 + b q.
 * Each counter of the claim has such a line for the queries that move it, with a slope for each
 * counter.
 *
 * @param bills those of every call from every location, each with the locations that can follow it
 */
public record BadEventBudget(Solver solver, Map<Bill, Set<List<Object>>> bills) {
  /** The key of the location that the constructors start from. */
  public static final List<Object> START = List.of();

  /**
   * What one call may cost.
   *
   * @param from the key of its location
   * @param asked by counter, how many queries came before it
   * @param targets by the probability of one target, how many the events have together
   * @param events how many events there are
   */
  public record Bill(
      List<Object> from,
      String method,
      List<Term> hypotheses,
      Map<String, Term> asked,
      Map<Ratio.Part, Term> targets,
      int events) {
    static Bill of(GameProduct.Turn turn) {
      Map<Hits.Hit, Term> guards = new LinkedHashMap<>();
      turn.omitted().stream()
          .flatMap(List::stream)
          .forEach(path -> path.hits().forEach(hit -> guards.merge(hit, path.guard(), Logic::or)));
      Map<Ratio.Part, Term> targets = new LinkedHashMap<>();
      guards.forEach(
          (hit, guard) ->
              targets.merge(hit.each(), Logic.ite(guard, hit.targets(), Ints.ZERO), Ints::plus));
      List<Object> from = turn.from().map(location -> location.first().key()).orElse(START);
      return new Bill(
          from,
          turn.method(),
          turn.hypotheses(),
          TurnCounters.charged(turn.asked()),
          targets,
          guards.size());
    }
  }

  /** So many targets for each earlier query that a counter has counted, and so many more. */
  public record Line(Map<String, Integer> slopes, int offset) {
    public static final Line NOTHING = new Line(Map.of(), 0);

    public Line {
      slopes = Map.copyOf(slopes);
      if (offset < 0 || slopes.values().stream().anyMatch(slope -> slope < 0)) {
        throw new Stop("a charge is negative");
      }
    }

    public long slope(String counter) {
      return slopes.getOrDefault(counter, 0);
    }

    public Term at(Map<String, Term> asked) {
      return asked.entrySet().stream()
          .map(one -> Ints.times(one.getValue(), Ints.of(slope(one.getKey()))))
          .reduce(Ints.of(offset), Ints::plus);
    }
  }

  /**
   * What the targets of one probability cost.
   *
   * @param everyQuery by counter, for each query that moves it
   * @param once by location, for the calls after which a run can never come back to it
   */
  public record Charge(
      Ratio.Part each, Map<String, Line> everyQuery, Map<List<Object>, Line> once) {
    public Charge {
      everyQuery = Map.copyOf(everyQuery);
      once = Collections.unmodifiableMap(new LinkedHashMap<>(once));
    }

    private Line of(String counter) {
      return everyQuery.getOrDefault(counter, Line.NOTHING);
    }

    /** Returns how many targets the counters pay for at a call. The constructors move none. */
    public Term paidFor(Bill bill) {
      return bill.asked().keySet().stream()
          .filter(
              counter -> !bill.from().equals(START) && QueryBounds.counts(counter, bill.method()))
          .map(counter -> of(counter).at(bill.asked()))
          .reduce(Ints.ZERO, Ints::plus);
    }

    public Ratio total(QueryBounds<Term> bounds) {
      Map<String, Term> before = new TreeMap<>(bounds.most());
      before.computeIfPresent(QueryBounds.ALL, (all, most) -> Ints.minus(most, Ints.ONE));
      Ratio targets = Ratio.ZERO;
      for (String c : bounds.counters()) {
        Term most = bounds.of(c).orElseThrow();
        Ratio pairs =
            Ratio.of(Ints.times(most, Ints.minus(most, Ints.ONE))).over(Size.of(Ints.of(2)));
        targets =
            targets
                .plus(pairs.times(Ints.of(of(c).slope(c))))
                .plus(Ratio.of(most).times(Ints.of(of(c).offset())));
        for (String d : bounds.most().headMap(c).keySet()) {
          // Of two queries to different methods only the later pays for the pair. But a query to c
          // also moves the counter of all, so it may both pay for another query and be paid for.
          long slope =
              d.equals(QueryBounds.ALL)
                  ? of(c).slope(d) + of(d).slope(c)
                  : Math.max(of(c).slope(d), of(d).slope(c));
          targets =
              targets.plus(
                  Ratio.of(Ints.times(most, requireNonNull(before.get(d)))).times(Ints.of(slope)));
        }
      }
      for (Line line : once.values()) {
        targets = targets.plus(Ratio.of(line.at(before)));
      }
      return targets.times(each.above()).over(each.below());
    }
  }

  /** Returns normally only if the charges cover all bills, and add up to no more than the error. */
  void check(List<Charge> charges, List<Term> hypotheses, QueryBounds<Term> bounds, Ratio error) {
    Predicate<Term> holds = formula -> solver.proves(hypotheses, formula);
    Ratio total = Ratio.ZERO;
    for (Ratio.Part each : probabilities()) {
      Charge charge =
          charges.stream()
              .filter(one -> one.each().equals(each))
              .findFirst()
              .orElseThrow(() -> new Stop("a bad event is not charged for"));
      // The size of a range is known not to be negative only on the paths that test for it.
      if (!holds.test(Ints.atMost(Ints.ZERO, each.above()))) {
        throw new Stop("the range that a draw may hit has a size that may be negative");
      }
      for (Bill bill : paying(each)) {
        Line once = recurs(bill) ? null : charge.once().get(bill.from());
        if (!covers(once != null ? once.at(bill.asked()) : charge.paidFor(bill), bill, each)) {
          throw new Stop("a call may aim at more targets than it is charged for");
        }
      }
      total = total.plus(charge.total(bounds));
    }
    if (!total.isAtMost(error, holds)) {
      throw new Stop("the charges may add up to more than the error term");
    }
  }

  /** Returns the probabilities that single targets have. */
  public List<Ratio.Part> probabilities() {
    return bills.keySet().stream()
        .flatMap(bill -> bill.targets().keySet().stream())
        .distinct()
        .toList();
  }

  public List<Bill> paying(Ratio.Part each) {
    return bills.keySet().stream().filter(bill -> bill.targets().containsKey(each)).toList();
  }

  public boolean covers(Term paidFor, Bill bill, Ratio.Part each) {
    return solver.provesRoughly(
        bill.hypotheses(), Ints.atMost(requireNonNull(bill.targets().get(each)), paidFor));
  }

  /** Returns whether a run can come back to the bill's location after its call. */
  public boolean recurs(Bill bill) {
    Set<List<Object>> reached = new HashSet<>(requireNonNull(bills.get(bill)));
    for (Deque<List<Object>> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      List<Object> at = open.remove();
      bills.forEach(
          (one, next) ->
              next.stream()
                  .filter(key -> one.from().equals(at) && reached.add(key))
                  .forEach(open::add));
    }
    return reached.contains(bill.from());
  }
}
