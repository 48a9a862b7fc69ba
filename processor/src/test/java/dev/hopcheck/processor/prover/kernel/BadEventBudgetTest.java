package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.prover.kernel.Samples.N;
import static dev.hopcheck.processor.prover.kernel.Samples.TWO_N;
import static dev.hopcheck.processor.prover.kernel.Samples.solver;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.processor.prover.kernel.BadEventBudget.Bill;
import dev.hopcheck.processor.prover.kernel.BadEventBudget.Charge;
import dev.hopcheck.processor.prover.kernel.BadEventBudget.Line;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The side conditions for adding up bad events, over n queries. */
final class BadEventBudgetTest {
  private static final Ratio.Part EACH = new Ratio.Part(Ints.ONE, Size.ofBits(N));
  private static final List<Object> HERE = List.of("here");
  private static final List<Object> THERE = List.of("there");
  private static final Line NOTHING = new Line(0, 0);
  private static final Line ONE = new Line(0, 1);

  private static Bill bill(List<Object> from, Term targets) {
    return new Bill(from, List.of(), GameProduct.ASKED, Map.of(EACH, targets), 1);
  }

  private static boolean fits(Map<Bill, Set<List<Object>>> bills, Term allowed, Charge... charges) {
    GameForm game = new GameForm(List.of());
    ClaimForm claim = new ClaimForm("", game, game, List.of(), Optional.of(N));
    Ratio error = Ratio.of(allowed).over(EACH.below());
    try {
      new BadEventBudget(solver(), bills)
          .check(
              List.of(charges),
              new ProofObligation(new Goal.Near(List.of(game, game), claim, error), List.of()),
              error);
      return true;
    } catch (Stop refused) {
      return false;
    }
  }

  @Test
  void everyBillLiesUnderItsLineAndTheLinesUnderTheError() {
    Map<Bill, Set<List<Object>>> bills = Map.of(bill(HERE, GameProduct.ASKED), Set.of(HERE));
    Term square = Ints.times(N, N);
    assertThat(fits(bills, square, new Charge(EACH, new Line(1, 0), Map.of()))).isTrue();
    assertThat(fits(bills, square, new Charge(EACH, ONE, Map.of()))).isFalse();
    assertThat(fits(bills, N, new Charge(EACH, new Line(1, 0), Map.of()))).isFalse();
    assertThat(fits(bills, square)).isFalse();
    Ratio.Part smaller = new Ratio.Part(Ints.ONE, Size.ofBits(TWO_N));
    assertThat(fits(bills, square, new Charge(smaller, new Line(1, 0), Map.of()))).isFalse();
  }

  @Test
  void aCallIsChargedOnceOnlyIfNoRunComesBackToIt() {
    Charge once = new Charge(EACH, NOTHING, Map.of(HERE, ONE));
    Bill free = new Bill(THERE, List.of(), GameProduct.ASKED, Map.of(), 0);
    Bill guess = bill(HERE, Ints.ONE);
    assertThat(fits(Map.of(guess, Set.of(THERE), free, Set.of(THERE)), Ints.ONE, once)).isTrue();
    assertThat(fits(Map.of(guess, Set.of(THERE), free, Set.of(THERE)), Ints.ZERO, once)).isFalse();
    assertThat(fits(Map.of(guess, Set.of(THERE), free, Set.of(HERE)), Ints.ONE, once)).isFalse();
    assertThat(fits(Map.of(guess, Set.of(HERE)), Ints.ONE, once)).isFalse();
  }

  @Test
  void theConstructorsAreNoQuery() {
    Map<Bill, Set<List<Object>>> bills = Map.of(bill(BadEventBudget.START, Ints.ONE), Set.of(HERE));
    assertThat(fits(bills, N, new Charge(EACH, NOTHING, Map.of(BadEventBudget.START, ONE))))
        .isTrue();
    assertThat(fits(bills, N, new Charge(EACH, ONE, Map.of()))).isFalse();
  }

  @Test
  void nothingIsNegative() {
    assertThrows(Stop.class, () -> new Line(-1, 0));
    assertThrows(Stop.class, () -> new Line(0, -1));
    Ratio.Part negative = new Ratio.Part(Ints.minus(Ints.of(3), N), EACH.below());
    Bill bill = new Bill(HERE, List.of(), GameProduct.ASKED, Map.of(negative, Ints.ONE), 1);
    assertThat(
            fits(
                Map.of(bill, Set.of(HERE)),
                Ints.times(N, Ints.of(3)),
                new Charge(negative, ONE, Map.of())))
        .isFalse();
  }
}
