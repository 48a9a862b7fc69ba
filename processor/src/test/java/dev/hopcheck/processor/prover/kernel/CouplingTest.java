package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.prover.kernel.Samples.ANY_KEY;
import static dev.hopcheck.processor.prover.kernel.Samples.MESSAGE;
import static dev.hopcheck.processor.prover.kernel.Samples.N;
import static dev.hopcheck.processor.prover.kernel.Samples.TWO_N;
import static dev.hopcheck.processor.prover.kernel.Samples.X;
import static dev.hopcheck.processor.prover.kernel.Samples.below;
import static dev.hopcheck.processor.prover.kernel.Samples.bits;
import static dev.hopcheck.processor.prover.kernel.Samples.opaque;
import static dev.hopcheck.processor.prover.kernel.Samples.path;
import static dev.hopcheck.processor.prover.kernel.Samples.solver;
import static dev.hopcheck.processor.prover.kernel.Samples.state;
import static dev.hopcheck.processor.prover.symbolic.game.SymbolicGame.LEFT;
import static dev.hopcheck.processor.prover.symbolic.game.SymbolicGame.RIGHT;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.processor.prover.kernel.Coupling.Link;
import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * The side conditions of couplings, cuts and splits into cases, each beside a use that meets it.
 */
final class CouplingTest {
  private static final Term A = bits(LEFT, 1);
  private static final Term B = bits(LEFT, 2);
  private static final Term C = bits(RIGHT, 1);
  private static final Term D = bits(RIGHT, 2);
  private static final Term I = below(LEFT, 3);
  private static final Term J = below(RIGHT, 3);
  private static final Term WIDE = Draws.bits(RIGHT.child(".wide"), TWO_N);

  private static boolean couples(Link... links) {
    Coupling.Setting setting =
        new Coupling.Setting(solver(), List.of(), Set.of(A, B, I), Set.of(C, D, J, WIDE));
    return Coupling.of(List.of(links), setting).isPresent();
  }

  private static Link plain(Term left, Term right) {
    return new Link(left, left, right, right);
  }

  /** Returns whether the term may stand for the draw, on the left and then on the right. */
  private static List<Boolean> permutes(UnaryOperator<Term> term, Term left, Term right) {
    return List.of(
        couples(new Link(left, term.apply(left), right, right)),
        couples(new Link(left, left, right, term.apply(right))));
  }

  @Test
  void eachTermIsInTheDrawsOfItsOwnGame() {
    assertThat(couples(new Link(A, BitStrings.xor(A, B), C, BitStrings.xor(C, D)))).isTrue();
    assertThat(couples(new Link(A, BitStrings.xor(A, D), C, C))).isFalse();
    assertThat(couples(new Link(A, A, C, BitStrings.xor(C, B)))).isFalse();
    assertThat(couples(plain(A, B))).isFalse();
    assertThat(couples(plain(MESSAGE, C))).isFalse();
    assertThat(couples(plain(A, MESSAGE))).isFalse();
    assertThat(couples(plain(C, D))).isFalse();
  }

  @Test
  void bothDrawsHaveOneRange() {
    assertThat(couples(plain(A, WIDE))).isFalse();
    assertThat(couples(plain(A, J))).isFalse();
  }

  @Test
  void noDrawOccursInAnEarlierLink() {
    assertThat(couples(plain(B, D), new Link(A, BitStrings.xor(A, B), C, BitStrings.xor(C, D))))
        .isTrue();
    assertThat(couples(new Link(A, BitStrings.xor(A, B), C, C), plain(B, D))).isFalse();
    assertThat(couples(new Link(A, A, C, BitStrings.xor(C, D)), plain(B, D))).isFalse();
  }

  @Test
  void aTermInAStringIsABijection() {
    assertThat(permutes(draw -> BitStrings.xor(draw, MESSAGE), A, C)).containsExactly(true, true);
    assertThat(permutes(draw -> MESSAGE, A, C)).containsExactly(false, false);
    assertThat(permutes(draw -> opaque(Sort.BITS, draw), A, C)).containsExactly(false, false);
    assertThat(permutes(draw -> BitStrings.xor(draw, opaque(Sort.BITS, draw)), A, C))
        .containsExactly(false, false);
    assertThat(permutes(draw -> BitStrings.xor(MESSAGE, opaque(Sort.BITS, draw)), A, C))
        .containsExactly(false, false);
    Term longer = MESSAGE.symbol().apply(TWO_N);
    assertThat(permutes(draw -> BitStrings.xor(draw, longer), A, C)).containsExactly(false, false);
    assertThat(permutes(draw -> opaque(Sort.INT, draw), A, C)).containsExactly(false, false);
  }

  @Test
  void aLinkAndACutAreWellFormed() {
    Term one = BitStrings.ofBit(Logic.TRUE);
    Term beyond = BitStrings.slice(MESSAGE, Ints.ONE, N);
    Term unequal = Logic.ite(Logic.equal(X, Ints.ZERO), BitStrings.xor(MESSAGE, one), MESSAGE);
    Term negative =
        BitStrings.concat(BitStrings.zeros(Ints.negate(N)), MESSAGE.symbol().apply(TWO_N));
    for (Term mask : List.of(beyond, unequal, negative)) {
      assertThat(permutes(draw -> BitStrings.xor(draw, opaque(Sort.BITS, mask)), A, C))
          .containsExactly(false, false);
      assertThat(cuts(WIDE, Ints.mod(opaque(Sort.INT, mask), N))).isFalse();
    }
    assertThat(permutes(draw -> BitStrings.xor(draw, opaque(Sort.BITS, MESSAGE)), A, C))
        .containsExactly(true, true);
  }

  @Test
  void aTermInANumberIsABijection() {
    assertThat(permutes(draw -> Ints.mod(Ints.minus(X, draw), N), I, J))
        .containsExactly(true, true);
    assertThat(permutes(draw -> Ints.minus(Ints.minus(N, Ints.ONE), draw), I, J))
        .containsExactly(true, true);
    assertThat(permutes(draw -> Ints.plus(draw, Ints.ONE), I, J)).containsExactly(false, false);
    assertThat(permutes(draw -> Ints.mod(Ints.plus(draw, draw), N), I, J))
        .containsExactly(false, false);
    assertThat(permutes(draw -> Ints.mod(Ints.plus(draw, X), TWO_N), I, J))
        .containsExactly(false, false);
    assertThat(permutes(draw -> Ints.mod(Ints.plus(draw, opaque(Sort.INT, draw)), N), I, J))
        .containsExactly(false, false);
  }

  @Test
  void noLinkDependsOnTheKeyThatAnInvariantIsShownFor() {
    assertThat(permutes(draw -> Ints.mod(Ints.plus(ANY_KEY, draw), N), I, J))
        .containsExactly(false, false);
  }

  private static boolean cuts(Term draw, Term at) {
    return new Cut(draw, at).substitution(Samples::holds).isPresent();
  }

  @Test
  void aCutLiesInsideADrawnStringAtASettledPlace() {
    assertThat(cuts(WIDE, N)).isTrue();
    assertThat(cuts(WIDE, Ints.mod(X, N))).isTrue();
    assertThat(cuts(WIDE, Ints.plus(TWO_N, Ints.ONE))).isFalse();
    assertThat(cuts(WIDE, Ints.of(-1))).isFalse();
    assertThat(cuts(WIDE, J)).isFalse();
    assertThat(cuts(WIDE, Ints.mod(ANY_KEY, N))).isFalse();
    assertThat(cuts(MESSAGE, Ints.ONE)).isFalse();
    assertThat(cuts(I, Ints.ONE)).isFalse();
  }

  @Test
  void aCutLeavesADrawOfAnotherLengthAlone() {
    UnaryOperator<Term> cut = Cut.all(List.of(new Cut(A.symbol().apply(TWO_N), N)), Samples::holds);
    assertThat(cut.apply(A)).isEqualTo(A);
  }

  private static Step step(Name side, Term answer, Term... conditions) {
    Obj state = state();
    return new Step(
        path(List.of(conditions), Leaf.of(answer), state),
        StatePattern.of(side, state, Set.of(), Map.of()));
  }

  private static String refusal(JointStep step, Evidence.CaseTree cases) {
    return assertThrows(Stop.class, () -> step.check(cases)).reason();
  }

  @Test
  void casesAreSplitOnWhatIsSettledAndAllAreCovered() {
    Term zero = Logic.equal(X, Ints.ZERO);
    JointStep step =
        new JointStep(
            solver(),
            List.of(),
            List.of(step(LEFT, I, zero), step(LEFT, I, Logic.not(zero))),
            List.of(step(RIGHT, J)));
    Evidence.Coupled linked = new Evidence.Coupled(List.of(), List.of(plain(I, J)));
    Evidence.Split whole = new Evidence.Split(zero, linked, linked);
    assertThat(step.check(whole)).hasSize(2);
    assertThat(
            step.check(
                new Evidence.Split(Ints.less(Ints.ZERO, N), whole, new Evidence.Impossible())))
        .hasSize(2);
    assertThat(refusal(step, linked)).contains("before all other branches");
    assertThat(refusal(step, new Evidence.Split(zero, linked, new Evidence.Impossible())))
        .contains("can arise");
    assertThat(refusal(step, new Evidence.Split(zero, Evidence.Coupled.ALONE, linked)))
        .contains("answer differently");
    for (Term unsettled : List.of(I, ANY_KEY)) {
      assertThat(refusal(step, new Evidence.Split(Logic.equal(unsettled, Ints.ZERO), whole, whole)))
          .contains("not settled");
    }
  }
}
