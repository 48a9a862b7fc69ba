package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.internal.calculus.QueryBounds.ALL;
import static dev.hopcheck.processor.prover.kernel.Samples.N;
import static dev.hopcheck.processor.prover.kernel.Samples.TWO_N;
import static dev.hopcheck.processor.prover.kernel.Samples.solver;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.kernel.BadEventBudget.Bill;
import dev.hopcheck.processor.prover.kernel.BadEventBudget.Charge;
import dev.hopcheck.processor.prover.kernel.BadEventBudget.Line;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.runtime.Fraction;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The side conditions for adding up bad events, over n queries. */
final class BadEventBudgetTest {
  private static final Ratio.Part EACH = new Ratio.Part(Ints.ONE, Size.ofBits(N));
  private static final List<Object> HERE = List.of("here");
  private static final List<Object> THERE = List.of("there");
  private static final Line NOTHING = Line.NOTHING;
  private static final Line ONE = new Line(Map.of(), 1);

  private static final Line RISING = new Line(Map.of(ALL, 1), 0);
  private static final Term ASKED = QueryCounters.variable(ALL);

  private static Bill bill(List<Object> from, Term targets) {
    return new Bill(from, "ask", List.of(), Map.of(ALL, ASKED), Map.of(EACH, targets), 1);
  }

  private static boolean fits(Map<Bill, Set<List<Object>>> bills, Term allowed, Charge... charges) {
    return fits(Samples.upTo(N), bills, allowed, charges);
  }

  private static boolean fits(
      QueryBounds<Term> bounds,
      Map<Bill, Set<List<Object>>> bills,
      Term allowed,
      Charge... charges) {
    Ratio error = Ratio.of(allowed).over(EACH.below());
    try {
      new BadEventBudget(solver(), bills).check(List.of(charges), List.of(), bounds, error);
      return true;
    } catch (Stop refused) {
      return false;
    }
  }

  @Test
  void everyBillLiesUnderItsLineAndTheLinesUnderTheError() {
    Map<Bill, Set<List<Object>>> bills = Map.of(bill(HERE, ASKED), Set.of(HERE));
    Term square = Ints.times(N, N);
    assertThat(fits(bills, square, new Charge(EACH, Map.of(ALL, RISING), Map.of()))).isTrue();
    assertThat(fits(bills, square, new Charge(EACH, Map.of(ALL, ONE), Map.of()))).isFalse();
    assertThat(fits(bills, N, new Charge(EACH, Map.of(ALL, RISING), Map.of()))).isFalse();
    assertThat(fits(bills, square)).isFalse();
    Ratio.Part smaller = new Ratio.Part(Ints.ONE, Size.ofBits(TWO_N));
    assertThat(fits(bills, square, new Charge(smaller, Map.of(ALL, RISING), Map.of()))).isFalse();
  }

  @Test
  void aCallIsChargedOnceOnlyIfNoRunComesBackToIt() {
    Charge once = new Charge(EACH, Map.of(ALL, NOTHING), Map.of(HERE, ONE));
    Bill free = new Bill(THERE, "ask", List.of(), Map.of(ALL, ASKED), Map.of(), 0);
    Bill guess = bill(HERE, Ints.ONE);
    assertThat(fits(Map.of(guess, Set.of(THERE), free, Set.of(THERE)), Ints.ONE, once)).isTrue();
    assertThat(fits(Map.of(guess, Set.of(THERE), free, Set.of(THERE)), Ints.ZERO, once)).isFalse();
    assertThat(fits(Map.of(guess, Set.of(THERE), free, Set.of(HERE)), Ints.ONE, once)).isFalse();
    assertThat(fits(Map.of(guess, Set.of(HERE)), Ints.ONE, once)).isFalse();
  }

  @Test
  void theConstructorsAreNoQuery() {
    Map<Bill, Set<List<Object>>> bills = Map.of(bill(BadEventBudget.START, Ints.ONE), Set.of(HERE));
    assertThat(
            fits(
                bills,
                N,
                new Charge(EACH, Map.of(ALL, NOTHING), Map.of(BadEventBudget.START, ONE))))
        .isTrue();
    assertThat(fits(bills, N, new Charge(EACH, Map.of(ALL, ONE), Map.of()))).isFalse();
  }

  @Test
  void aCounterPaysOnlyForTheQueriesThatMoveIt() {
    QueryBounds<Term> bounds =
        QueryBounds.<Term>none(List.of("a", "b", "c")).with("a", N).with("b", N);
    Bill bill =
        new Bill(
            HERE,
            "a",
            List.of(),
            new QueryCounters(bounds, false).each(QueryCounters::variable),
            Map.of(EACH, Ints.ONE),
            1);
    for (String payer : List.of("a", "b", "c", ALL)) {
      assertThat(
              fits(
                  bounds,
                  Map.of(bill, Set.of(HERE)),
                  N,
                  new Charge(EACH, Map.of(payer, ONE), Map.of())))
          .isEqualTo(payer.equals("a"));
    }
  }

  /** Tries each choice of slopes 0 and 1 on the dearest list of queries that the bounds allow. */
  @ParameterizedTest
  @CsvSource({"3, 2, 1", "4, 3, 3", "2, 3, 1", "5, 1, 1"})
  void noListOfQueriesCostsMoreThanTheTotal(int all, int a, int b) {
    QueryBounds<Integer> bounds =
        QueryBounds.<Integer>none(List.of("a", "b", "c")).with(ALL, all).with("a", a).with("b", b);
    for (int choice = 0; choice < 1 << 9; choice++) {
      Map<String, Line> lines = new HashMap<>();
      for (int i = 0; i < 3; i++) {
        int row = choice >> (3 * i);
        lines.put(
            bounds.counters().get(i),
            new Line(Map.of(ALL, row & 1, "a", (row >> 1) & 1, "b", (row >> 2) & 1), 1));
      }
      Ratio total =
          new Charge(new Ratio.Part(Ints.ONE, Size.ONE), lines, Map.of())
              .total(bounds.map(most -> Ints.of(most.longValue())));
      assertThat(total.at(Substitution.of(Map.of())).orElseThrow())
          .isAtLeast(Fraction.of(dearest(bounds, lines, List.of()), 1));
    }
  }

  private static long dearest(
      QueryBounds<Integer> bounds, Map<String, Line> lines, List<String> asked) {
    ToIntFunction<String> count =
        counter -> counter.equals(ALL) ? asked.size() : Collections.frequency(asked, counter);
    long most = 0;
    for (String method : List.of("a", "b", "c")) {
      List<String> moved = method.equals("c") ? List.of(ALL) : List.of(ALL, method);
      if (moved.stream().allMatch(one -> count.applyAsInt(one) < bounds.of(one).orElseThrow())) {
        long cost =
            dearest(bounds, lines, Stream.concat(asked.stream(), Stream.of(method)).toList());
        for (String payer : moved) {
          Line line = requireNonNull(lines.get(payer));
          cost +=
              line.offset()
                  + bounds.counters().stream()
                      .mapToLong(one -> line.slope(one) * count.applyAsInt(one))
                      .sum();
        }
        most = Math.max(most, cost);
      }
    }
    return most;
  }

  @Test
  void nothingIsNegative() {
    assertThrows(Stop.class, () -> new Line(Map.of(ALL, -1), 0));
    assertThrows(Stop.class, () -> new Line(Map.of(), -1));
    Ratio.Part negative = new Ratio.Part(Ints.minus(Ints.of(3), N), EACH.below());
    Bill bill = new Bill(HERE, "ask", List.of(), Map.of(ALL, ASKED), Map.of(negative, Ints.ONE), 1);
    assertThat(
            fits(
                Map.of(bill, Set.of(HERE)),
                Ints.times(N, Ints.of(3)),
                new Charge(negative, Map.of(ALL, ONE), Map.of())))
        .isFalse();
  }
}
