package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.prover.kernel.Samples.ANY_KEY;
import static dev.hopcheck.processor.prover.kernel.Samples.MESSAGE;
import static dev.hopcheck.processor.prover.kernel.Samples.N;
import static dev.hopcheck.processor.prover.kernel.Samples.TWO_N;
import static dev.hopcheck.processor.prover.kernel.Samples.X;
import static dev.hopcheck.processor.prover.kernel.Samples.bits;
import static dev.hopcheck.processor.prover.kernel.Samples.cell;
import static dev.hopcheck.processor.prover.kernel.Samples.holds;
import static dev.hopcheck.processor.prover.kernel.Samples.state;
import static dev.hopcheck.processor.prover.search.StandardMaps.byLastBit;
import static dev.hopcheck.processor.prover.search.StandardMaps.same;
import static dev.hopcheck.processor.prover.symbolic.game.SymbolicGame.LEFT;
import static dev.hopcheck.processor.prover.symbolic.game.SymbolicGame.RIGHT;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.processor.prover.kernel.FunctionDefinition.Case;
import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.FunctionForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.ValueShape;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The side conditions for reading random functions off one another. */
final class FunctionCouplingTest {
  private static final Term F = cell(LEFT, "f", N, N, MESSAGE);
  private static final Term G = cell(LEFT, "g", N, N, MESSAGE);
  private static final Term WIDE = cell(LEFT, "wide", TWO_N, N, MESSAGE);
  private static final Term ON_NUMBERS = cell(LEFT, "onNumbers", N, X);
  private static final Term VALUE = cell(LEFT, "value", N);
  private static final Term POINT = cell(LEFT, "point", N);
  private static final Term H = cell(RIGHT, "h", N, N, MESSAGE);
  private static final Term K = cell(RIGHT, "k", N, N, MESSAGE);
  private static final Term RIGHT_ON_NUMBERS = cell(RIGHT, "onNumbers", N, X);

  private static final List<Term> KEY = AnyKey.like(List.of(N, MESSAGE));
  private static final Term OF_N_BITS = Logic.equal(KEY.get(0), N);

  private static Optional<FunctionCoupling> coupling(FunctionDefinition... definitions) {
    return FunctionCoupling.of(List.of(definitions), Samples::holds);
  }

  private static boolean couples(FunctionDefinition... definitions) {
    return coupling(definitions).isPresent();
  }

  private static FunctionDefinition define(Term target, Case... cases) {
    return new FunctionDefinition(target, List.of(cases));
  }

  private static Term at(Term function, Term... key) {
    return FunctionDefinition.cell(function, List.of(key));
  }

  @Test
  void aFunctionIsDefinedOnceFromTheOtherGamesOwn() {
    assertThat(couples(same(H, F), same(G, K))).isTrue();
    assertThat(couples(same(G, F))).isFalse();
    assertThat(couples(same(H, K))).isFalse();
    assertThat(couples(same(H, F), same(H, G))).isFalse();
    assertThat(couples(same(H, F), same(F, K))).isFalse();
    assertThat(couples(same(H, F), same(G, H))).isFalse();
  }

  @Test
  void bothAreRandomFunctionsOfOneFixedRange() {
    assertThat(couples(same(H, WIDE))).isFalse();
    Term numbers =
        Symbol.below(LEFT.child("numbers"), Symbol.Role.RANDOM_FUNCTION).apply(N, N, MESSAGE);
    assertThat(couples(same(H, numbers))).isFalse();
    Term unsized =
        Symbol.of(LEFT.child("unsized"), Symbol.Role.RANDOM_FUNCTION, Sort.INT).apply(N, MESSAGE);
    assertThat(
            couples(
                same(
                    Symbol.below(RIGHT, Symbol.Role.RANDOM_FUNCTION).apply(N, N, MESSAGE),
                    unsized)))
        .isFalse();
    Term known = Symbol.of(LEFT.child("known"), Symbol.Role.OPAQUE, Sort.BITS).apply(N, N, MESSAGE);
    assertThat(couples(same(H, known))).isFalse();
    assertThat(couples(same(known, H))).isFalse();
    Term varying = Ints.mod(X, N);
    assertThat(couples(same(cell(RIGHT, "h", varying), cell(LEFT, "f", varying)))).isFalse();
  }

  @Test
  void aDefinitionIsForTheRangeAndTheKeysThatTheFunctionHas() {
    Substitution defined = coupling(same(H, F)).orElseThrow().substitution();
    assertThat(defined.apply(H)).isEqualTo(F);
    assertThrows(Stop.class, () -> defined.apply(cell(RIGHT, "h", TWO_N, N, MESSAGE)));
    assertThrows(Stop.class, () -> defined.apply(cell(RIGHT, "h", N, X)));
  }

  private static FunctionDefinition onNumbers(Term target, Term condition, Term key) {
    return define(target, new Case(condition, at(ON_NUMBERS, key)));
  }

  @Test
  void noCellIsReadTwice() {
    Term twice = Ints.plus(ANY_KEY, ANY_KEY);
    Term other = cell(RIGHT, "other", N, X);
    FunctionDefinition even = onNumbers(RIGHT_ON_NUMBERS, Logic.TRUE, twice);
    assertThat(couples(even, onNumbers(other, Logic.TRUE, Ints.plus(twice, Ints.ONE)))).isTrue();
    assertThat(couples(even, onNumbers(other, Logic.TRUE, twice))).isFalse();
    assertThat(couples(even, onNumbers(other, Logic.equal(ANY_KEY, N), Ints.of(2000)))).isFalse();
    assertThat(couples(onNumbers(other, Ints.isIndex(ANY_KEY, N), Ints.mod(ANY_KEY, N)))).isTrue();
    assertThat(couples(onNumbers(other, Logic.TRUE, Ints.mod(ANY_KEY, N)))).isFalse();
    assertThat(couples(byLastBit(H, F, G))).isTrue();
    assertThat(couples(byLastBit(H, F, F))).isFalse();
  }

  @Test
  void theFirstCaseThatAppliesIsTakenAndElseTheFunctionsOwnCell() {
    Term small = Ints.less(ANY_KEY, N);
    Term spare = cell(LEFT, "spare", N, X);
    FunctionDefinition two =
        define(
            RIGHT_ON_NUMBERS,
            new Case(small, at(spare, ANY_KEY)),
            new Case(Ints.atMost(ANY_KEY, N), at(ON_NUMBERS, Ints.ZERO)));
    Substitution defined = coupling(two).orElseThrow().substitution();
    assertThat(defined.apply(at(RIGHT_ON_NUMBERS, Ints.ZERO))).isEqualTo(at(spare, Ints.ZERO));
    assertThat(defined.apply(at(RIGHT_ON_NUMBERS, N))).isEqualTo(at(ON_NUMBERS, Ints.ZERO));
    assertThat(defined.apply(at(RIGHT_ON_NUMBERS, TWO_N))).isEqualTo(at(RIGHT_ON_NUMBERS, TWO_N));
  }

  @Test
  void aSourceIsReadOnlyAtStringsThatHaveTheirLength() {
    assertThat(couples(define(H, new Case(OF_N_BITS, at(F, N, KEY.get(1)))))).isTrue();
    assertThat(couples(define(H, new Case(Logic.TRUE, at(F, N, KEY.get(1)))))).isFalse();
  }

  @Test
  void aDeciderIsAskedOnlyAtStringsThatHaveTheirLength() {
    FunctionDefinition marked =
        define(
            K,
            new Case(
                Logic.TRUE,
                at(
                    G,
                    Ints.plus(KEY.get(0), Ints.ONE),
                    BitStrings.concat(KEY.get(1), BitStrings.ofBit(Logic.TRUE)))));
    assertThat(couples(marked)).isTrue();
    // The solver takes the two cells for one, but the definition of k puts their marks apart.
    Term differ =
        Logic.not(Logic.same(at(K, N, BitStrings.zeros(N)), at(K, N, BitStrings.zeros(TWO_N))));
    assertThat(couples(marked, define(H, new Case(differ, VALUE)))).isFalse();
  }

  @Test
  void aSourceTakesEveryValueThatItsTargetTakes() {
    Symbol target = Symbol.below(RIGHT, Symbol.Role.RANDOM_FUNCTION);
    for (Interval range : List.of(target.range(), Interval.BIT)) {
      Term source = new Symbol(LEFT, Symbol.Role.RANDOM_FUNCTION, Sort.INT, true, range).apply(N);
      assertThat(couples(same(target.apply(N), source))).isEqualTo(range.equals(target.range()));
    }
  }

  private static FunctionDefinition sliceOfWide(Term target, Term from, Term length) {
    return define(
        target,
        new Case(Logic.TRUE, BitStrings.slice(at(WIDE, KEY.get(0), KEY.get(1)), from, length)));
  }

  @Test
  void slicesOfOneCellLieInsideItAndApart() {
    assertThat(couples(sliceOfWide(H, Ints.ZERO, N), sliceOfWide(K, N, N))).isTrue();
    assertThat(couples(sliceOfWide(K, N, N), sliceOfWide(H, Ints.ZERO, N))).isTrue();
    assertThat(couples(sliceOfWide(H, Ints.ONE, N), sliceOfWide(K, N, N))).isFalse();
    assertThat(
            couples(
                sliceOfWide(H, Ints.ZERO, N), same(cell(RIGHT, "whole", TWO_N, N, MESSAGE), WIDE)))
        .isFalse();
    assertThat(
            couples(
                same(cell(RIGHT, "whole", TWO_N, N, MESSAGE), WIDE), sliceOfWide(H, Ints.ZERO, N)))
        .isFalse();
    assertThat(couples(sliceOfWide(H, Ints.plus(N, Ints.ONE), N))).isFalse();
    assertThat(couples(sliceOfWide(H, Ints.of(-1), N))).isFalse();
    assertThat(couples(sliceOfWide(H, Ints.ZERO, Ints.ONE))).isFalse();
    assertThat(couples(sliceOfWide(H, Ints.mod(X, N), N))).isFalse();
  }

  private static FunctionDefinition shifted(Term target, Term source, Term by) {
    return define(target, new Case(OF_N_BITS, at(source, N, BitStrings.xor(KEY.get(1), by))));
  }

  @Test
  void aMapIsSettledBeforeTheFirstQueryAndIsWellFormed() {
    assertThat(couples(shifted(H, F, POINT))).isTrue();
    assertThat(couples(shifted(H, F, MESSAGE))).isFalse();
    assertThat(couples(shifted(H, F, bits(LEFT, 1)))).isFalse();
    assertThat(couples(shifted(H, F, cell(LEFT, "long", TWO_N)))).isFalse();
    assertThat(couples(onNumbers(RIGHT_ON_NUMBERS, Logic.equal(X, N), ANY_KEY))).isFalse();
    Term outside = Logic.same(BitStrings.slice(KEY.get(1), N, N), POINT);
    assertThat(couples(define(H, new Case(outside, at(F, KEY.get(0), KEY.get(1)))))).isFalse();
  }

  @Test
  void whatDecidesAMapIsDrawnBeforeAllThatSuchMapsRead() {
    Term zeros = BitStrings.zeros(N);
    assertThat(couples(shifted(H, F, at(G, N, zeros)))).isTrue();
    assertThat(couples(shifted(H, F, at(F, N, zeros)))).isFalse();
    assertThat(couples(shifted(H, F, at(H, N, zeros)))).isFalse();
    assertThat(couples(shifted(H, F, at(G, N, zeros)), same(K, G))).isTrue();
    assertThat(couples(shifted(H, F, at(G, N, zeros)), shifted(K, G, POINT))).isFalse();
    assertThat(couples(shifted(K, G, POINT), shifted(H, F, at(G, N, zeros)))).isFalse();
    // The decider is a cell of f that the map never reads, under another name.
    Term alias = cell(RIGHT, "alias", N);
    assertThat(couples(define(alias, new Case(Logic.TRUE, VALUE)), shifted(H, F, alias))).isTrue();
    assertThat(
            couples(
                define(alias, new Case(Logic.TRUE, at(F, TWO_N, BitStrings.zeros(TWO_N)))),
                shifted(H, F, alias)))
        .isFalse();
  }

  /** Returns whether a cell of f is fresh, if the other game may have read this function before. */
  private static boolean isFresh(FunctionDefinition definition, Term read) {
    return isFresh(definition, read, H);
  }

  private static boolean isFresh(FunctionDefinition definition, Term read, Term held) {
    FunctionForm form =
        new FunctionForm(held.symbol().name(), Obj.NULL, FlatValue.ofData(Obj.NULL), List.of());
    Obj function = Obj.value(Obj.Kind.FUNCTION, "RandomFunction", form);
    FlatValue key =
        new FlatValue(new ValueShape(List.of(read.symbol()), "cell"), List.of(N, MESSAGE));
    Obj keys =
        Obj.value(
            Obj.Kind.TABLE,
            "java/util/HashSet",
            Table.empty(Optional.empty()).with(key, Table.PRESENT));
    Obj other = (Obj) StatePattern.of(RIGHT, state(keys, function), Set.of(), Map.of()).pattern();
    Hits.Hit hit =
        new Hits(source -> true, Samples::holds).in(Logic.same(F, MESSAGE)).orElseThrow();
    List<BadEvents.Omitted> events =
        List.of(new BadEvents.Omitted(Logic.TRUE, Set.of(hit), List.of(), Map.of()));
    return holds(SharedCells.leavesFresh(coupling(definition).orElseThrow(), events, other));
  }

  @Test
  void aSharedCellIsFreshOnlyIfNeitherGameHasReadIt() {
    assertThat(isFresh(same(H, F), K)).isTrue();
    assertThat(isFresh(same(H, F), H)).isFalse();
    assertThat(isFresh(same(F, H), H)).isFalse();
    assertThat(isFresh(same(H, F), F)).isFalse();
    assertThat(isFresh(byLastBit(H, G, F), K)).isFalse();
    assertThat(isFresh(shifted(H, F, BitStrings.zeros(N)), K)).isFalse();
    assertThat(isFresh(same(H, F), K, K)).isFalse();
  }
}
