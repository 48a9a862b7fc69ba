package dev.hopcheck.processor.prover.kernel;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Adds up the probabilities of the bad events over all queries. If a query that follows n others
 * aims at no more than a n + b targets, whatever the state, then q queries aim at a q(q-1)/2 + b q.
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
   * @param targets by the probability of one target, how many the events have together
   * @param events how many events there are
   */
  public record Bill(
      List<Object> from,
      List<Term> hypotheses,
      Term asked,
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
      return new Bill(from, turn.hypotheses(), turn.asked(), targets, guards.size());
    }
  }

  /** So many targets for each earlier query, and so many more. */
  public record Line(int slope, int offset) {
    public Line {
      if (slope < 0 || offset < 0) {
        throw new Stop("a charge is negative");
      }
    }

    Term at(Term asked) {
      return Ints.plus(Ints.scale(asked, BigInteger.valueOf(slope)), Ints.of(offset));
    }
  }

  /**
   * What the targets of one probability cost.
   *
   * @param once by location, for the calls after which a run can never come back to it
   */
  public record Charge(Ratio.Part each, Line everyQuery, Map<List<Object>, Line> once) {
    public Charge {
      once = Collections.unmodifiableMap(new LinkedHashMap<>(once));
    }

    public Ratio total(Term queries) {
      Term before = Ints.minus(queries, Ints.ONE);
      Ratio pairs = Ratio.of(Ints.times(queries, before)).over(Size.of(Ints.of(2)));
      Ratio targets =
          pairs
              .times(Ints.of(everyQuery.slope()))
              .plus(Ratio.of(queries).times(Ints.of(everyQuery.offset())));
      for (Line line : once.values()) {
        targets = targets.plus(Ratio.of(line.at(before)));
      }
      return targets.times(each.above()).over(each.below());
    }
  }

  /** Returns normally only if the charges cover all bills, and add up to no more than the error. */
  void check(List<Charge> charges, ProofObligation obligation, Ratio error) {
    Predicate<Term> holds = formula -> solver.proves(obligation.hypotheses(), formula);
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
        // The constructors are no query, so they are not among those that every query pays for.
        Line line =
            once != null ? once : bill.from().equals(START) ? new Line(0, 0) : charge.everyQuery();
        if (!liesAbove(line, bill, each)) {
          throw new Stop("a call may aim at more targets than it is charged for");
        }
      }
      total = total.plus(charge.total(obligation.goal().context().bound().orElseThrow()));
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

  public boolean liesAbove(Line line, Bill bill, Ratio.Part each) {
    return solver.provesRoughly(
        bill.hypotheses(),
        Ints.atMost(requireNonNull(bill.targets().get(each)), line.at(bill.asked())));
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
