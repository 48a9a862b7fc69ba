package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.prover.kernel.Samples.MESSAGE;
import static dev.hopcheck.processor.prover.kernel.Samples.N;
import static dev.hopcheck.processor.prover.kernel.Samples.TWO_N;
import static dev.hopcheck.processor.prover.kernel.Samples.X;
import static dev.hopcheck.processor.prover.kernel.Samples.below;
import static dev.hopcheck.processor.prover.kernel.Samples.bits;
import static dev.hopcheck.processor.prover.kernel.Samples.cell;
import static dev.hopcheck.processor.prover.kernel.Samples.opaque;
import static dev.hopcheck.processor.prover.kernel.Samples.variable;
import static dev.hopcheck.processor.prover.symbolic.game.SymbolicGame.LEFT;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.DomainSizes;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The side conditions under which an event is unlikely. */
final class HitsTest {
  private static final Term A = bits(LEFT, 1);
  private static final Term B = bits(LEFT, 2);
  private static final Term I = below(LEFT, 3);
  private static final Term J = below(LEFT, 4);
  private static final String NONE = "none";

  /** Returns the probability that is found for the event. */
  private static String chance(Term event) {
    return new Hits(source -> true, Samples::holds)
        .in(event)
        .map(
            hit ->
                Ratio.of(hit.targets())
                    .times(hit.each().above())
                    .over(hit.each().below())
                    .toString())
        .orElse(NONE);
  }

  private static String equals(Term a, Term b) {
    return chance(a.sort() == Sort.BITS ? Logic.same(a, b) : Logic.equal(a, b));
  }

  @Test
  void theSourceIsFreshAndHasAFixedSize() {
    assertThat(equals(A, MESSAGE)).isEqualTo("1 / 2^n");
    assertThat(new Hits(source -> false, Samples::holds).in(Logic.same(A, MESSAGE))).isEmpty();
    assertThat(new Hits(source -> false, Samples::holds).in(Ints.less(I, Ints.of(3)))).isEmpty();
    assertThat(equals(Draws.bits(LEFT, X), MESSAGE)).isEqualTo(NONE);
    assertThat(equals(MESSAGE, opaque(Sort.BITS, A))).isEqualTo(NONE);
    assertThat(chance(Logic.not(Logic.same(A, MESSAGE)))).isEqualTo(NONE);
    assertThat(chance(Logic.same(Draws.coin(LEFT, ""), variable("atom", Sort.ATOM))))
        .isEqualTo(NONE);
  }

  /** An invariant could equate a field that is 0 with it, and give it a function's name. */
  @Test
  void aSymbolWithARangeOfItsOwnIsNoSource() {
    Term zero = Symbol.within(LEFT, Symbol.Role.RANDOM_FUNCTION, Interval.of(0, 0)).apply(N);
    assertThat(equals(zero, X)).isEqualTo(NONE);
  }

  @Test
  void nothingElseInTheEventDependsOnTheSource() {
    assertThat(equals(A, opaque(Sort.BITS, A))).isEqualTo(NONE);
    assertThat(equals(BitStrings.xor(A, opaque(Sort.BITS, B)), MESSAGE)).isEqualTo("1 / 2^n");
    assertThat(equals(BitStrings.xor(A, opaque(Sort.BITS, A)), MESSAGE)).isEqualTo(NONE);
    Term cell = cell(LEFT, "f", N, N, MESSAGE);
    assertThat(equals(cell, MESSAGE)).isEqualTo("1 / 2^n");
    assertThat(equals(cell, cell(LEFT, "f", N, N, BitStrings.zeros(N)))).isEqualTo(NONE);
    assertThat(equals(cell(LEFT, "f", N, N, cell), MESSAGE)).isEqualTo(NONE);
  }

  @Test
  void twoEquationsMultiplyOnlyIfTheirSourcesAreApart() {
    assertThat(chance(Logic.and(Logic.same(A, MESSAGE), Logic.same(B, MESSAGE))))
        .isEqualTo("1 / 2^(2 * n)");
    assertThat(chance(Logic.and(Logic.same(A, MESSAGE), Logic.same(A, BitStrings.zeros(N)))))
        .isEqualTo("1 / 2^n");
    Term forth = Logic.same(A, opaque(Sort.BITS, B));
    assertThat(chance(Logic.and(forth, Logic.same(B, opaque(Sort.BITS, A))))).isEqualTo("1 / 2^n");
  }

  @Test
  void aConcatenationHasASeamThatIsNotRandom() {
    Term wide = MESSAGE.symbol().apply(TWO_N);
    assertThat(equals(BitStrings.concat(A, B), wide)).isEqualTo("1 / 2^(2 * n)");
    assertThat(equals(BitStrings.concat(BitStrings.zeros(I), B), wide)).isEqualTo(NONE);
  }

  @Test
  void aSliceLiesInsideItsSourceAtAPlaceThatIsNotRandom() {
    Term wide = Draws.bits(LEFT, TWO_N);
    assertThat(equals(BitStrings.slice(wide, Ints.ONE, N), MESSAGE)).isEqualTo("1 / 2^n");
    assertThat(equals(BitStrings.slice(wide, Ints.plus(N, Ints.ONE), N), MESSAGE)).isEqualTo(NONE);
    assertThat(equals(BitStrings.slice(wide, Ints.of(-1), N), MESSAGE)).isEqualTo(NONE);
    assertThat(equals(BitStrings.slice(wide, Ints.ONE, Ints.minus(N, Ints.of(3))), MESSAGE))
        .isEqualTo(NONE);
    assertThat(equals(BitStrings.slice(wide, I, N), MESSAGE)).isEqualTo(NONE);
    assertThat(equals(BitStrings.slice(opaque(Sort.BITS, A), Ints.ONE, Ints.ONE), MESSAGE))
        .isEqualTo(NONE);
  }

  @Test
  void aResidueAddsItsSourceOnceModuloItsOwnBound() {
    assertThat(equals(Ints.mod(Ints.minus(X, I), N), X)).isEqualTo("1 / n");
    assertThat(equals(Ints.mod(Ints.plus(I, I), N), X)).isEqualTo(NONE);
    assertThat(equals(Ints.mod(Ints.plus(I, X), Ints.of(2)), X)).isEqualTo(NONE);
    assertThat(equals(Ints.mod(Ints.plus(I, opaque(Sort.INT, I)), N), X)).isEqualTo(NONE);
    Term given = Symbol.below(LEFT.child("given"), Symbol.Role.VARIABLE).apply(N);
    assertThat(equals(Ints.mod(Ints.plus(given, opaque(Sort.INT, I)), N), X)).isEqualTo(NONE);
  }

  @Test
  void aRangeIsFixedAndNotNegative() {
    assertThat(chance(Ints.less(I, Ints.of(3)))).isEqualTo("3 / n");
    assertThat(chance(Ints.atMost(Ints.minus(N, Ints.of(2)), I))).isEqualTo("2 / n");
    assertThat(chance(Ints.less(I, Ints.mod(X, Ints.of(3))))).isEqualTo(NONE);
    assertThat(chance(Ints.less(I, J))).isEqualTo(NONE);
    assertThat(chance(Ints.less(Draws.below(LEFT, X), Ints.of(3)))).isEqualTo(NONE);
    assertThat(chance(Ints.less(Ints.negate(Ints.plus(I, I)), Ints.minus(Ints.of(2), N))))
        .isEqualTo(NONE);
    assertThat(chance(Ints.less(I, Ints.minus(opaque(Sort.INT, N), Ints.ONE)))).isEqualTo(NONE);
  }

  private static String isKeyOf(Term members) {
    Table.Base base =
        new Table.Base(
            members, Logic.FALSE, members, Table.PRESENT, Optional.empty(), new TreeMap<>());
    return chance(
        new Table(Optional.empty(), null, base, List.of(), Optional.empty())
            .contains(List.of(N, A)));
  }

  @Test
  void aPickFromATypeIsMadeByAFreshCoin() {
    Name pick =
        DomainSizes.pick(
                DomainForm.domain(DomainForm.Form.WHOLE, List.class.getTypeParameters()[0]))
            .orElseThrow();
    Function<Term, Term> picked =
        coin -> Symbol.of(pick, Symbol.Role.OPAQUE, Sort.ATOM).apply(coin);
    Term guess = variable("guess", Sort.ATOM);
    assertThat(chance(Logic.same(picked.apply(Draws.coin(LEFT, "")), guess))).isEqualTo("1 / |E|");
    assertThat(chance(Logic.same(picked.apply(opaque(Sort.ATOM, A)), guess))).isEqualTo(NONE);
    Symbol zero = Symbol.within(pick, Symbol.Role.OPAQUE, Interval.of(0, 0));
    assertThat(equals(zero.apply(Draws.coin(LEFT, "")), X)).isEqualTo(NONE);
  }

  @Test
  void aSetDoesNotDependOnAnythingRandom() {
    assertThat(isKeyOf(variable("set", Sort.ATOM))).isEqualTo("size(set) / 2^n");
    assertThat(isKeyOf(opaque(Sort.ATOM, A))).isEqualTo(NONE);
    assertThat(isKeyOf(opaque(Sort.ATOM, cell(LEFT, "f", N)))).isEqualTo(NONE);
  }
}
