package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.prover.kernel.Samples.MESSAGE;
import static dev.hopcheck.processor.prover.kernel.Samples.N;
import static dev.hopcheck.processor.prover.kernel.Samples.TWO_N;
import static dev.hopcheck.processor.prover.kernel.Samples.X;
import static dev.hopcheck.processor.prover.kernel.Samples.bits;
import static dev.hopcheck.processor.prover.kernel.Samples.cell;
import static dev.hopcheck.processor.prover.kernel.Samples.holds;
import static dev.hopcheck.processor.prover.kernel.Samples.state;
import static dev.hopcheck.processor.prover.symbolic.game.SymbolicGame.LEFT;
import static dev.hopcheck.processor.prover.symbolic.game.SymbolicGame.RIGHT;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.processor.prover.kernel.FunctionDefinition.ByLastBit;
import dev.hopcheck.processor.prover.kernel.FunctionDefinition.Halves;
import dev.hopcheck.processor.prover.kernel.FunctionDefinition.Patched;
import dev.hopcheck.processor.prover.kernel.FunctionDefinition.Same;
import dev.hopcheck.processor.prover.logic.BitStrings;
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

  private static boolean couples(FunctionDefinition... definitions) {
    try {
      return FunctionCoupling.of(List.of(definitions), Samples::holds).definitions().size()
          == definitions.length;
    } catch (Stop refused) {
      return false;
    }
  }

  @Test
  void aFunctionIsReadOffTheOtherGamesAndNoneIsUsedTwice() {
    assertThat(couples(new Same(H, F), new Same(G, K))).isTrue();
    assertThat(couples(new Same(G, F))).isFalse();
    assertThat(couples(new Same(H, K))).isFalse();
    assertThat(couples(new Same(H, F), new Same(K, F))).isFalse();
    assertThat(couples(new Same(H, F), new Same(K, cell(LEFT, "f", N, N, BitStrings.zeros(N)))))
        .isFalse();
    assertThat(couples(new Same(H, F), new Same(H, G))).isFalse();
    assertThat(couples(new ByLastBit(H, F, F))).isFalse();
  }

  @Test
  void bothAreRandomFunctionsOfOneFixedRangeAndOneSortOfKey() {
    assertThat(couples(new Same(H, WIDE))).isFalse();
    assertThat(couples(new Same(H, ON_NUMBERS))).isFalse();
    Term numbers =
        Symbol.below(LEFT.child("numbers"), Symbol.Role.RANDOM_FUNCTION).apply(N, N, MESSAGE);
    assertThat(couples(new Same(H, numbers))).isFalse();
    assertThat(
            couples(
                new Same(
                    H,
                    Symbol.of(LEFT.child("known"), Symbol.Role.OPAQUE, Sort.BITS)
                        .apply(N, N, MESSAGE))))
        .isFalse();
    assertThat(couples(new Same(cell(RIGHT, "h", X), cell(LEFT, "f", X)))).isFalse();
  }

  @Test
  void aDefinitionIsForTheRangeAndTheKeysThatTheFunctionHas() {
    Substitution defined =
        FunctionCoupling.of(List.of(new Same(H, F)), Samples::holds).substitution();
    assertThat(defined.apply(H)).isEqualTo(F);
    assertThrows(Stop.class, () -> defined.apply(cell(RIGHT, "h", TWO_N, N, MESSAGE)));
    assertThrows(Stop.class, () -> defined.apply(cell(RIGHT, "h", N, X)));
  }

  @Test
  void aSplitByTheLastBitTakesStringsToEqualRanges() {
    assertThat(couples(new ByLastBit(H, F, G))).isTrue();
    assertThat(couples(new ByLastBit(H, WIDE, G))).isFalse();
    assertThat(couples(new ByLastBit(H, F, WIDE))).isFalse();
    assertThat(couples(new ByLastBit(RIGHT_ON_NUMBERS, ON_NUMBERS, cell(LEFT, "other", N, X))))
        .isFalse();
    assertThat(couples(new Halves(H, WIDE, true))).isTrue();
    assertThat(couples(new Halves(H, F, true))).isFalse();
    assertThat(couples(new Halves(H, cell(LEFT, "wide", TWO_N, X), true))).isFalse();
    assertThat(couples(new Halves(RIGHT_ON_NUMBERS, WIDE, true))).isFalse();
    Symbol left = Symbol.below(LEFT.child("numbers"), Symbol.Role.RANDOM_FUNCTION);
    Symbol right = Symbol.below(RIGHT.child("numbers"), Symbol.Role.RANDOM_FUNCTION);
    assertThat(couples(new Halves(H, left.apply(TWO_N, N, MESSAGE), true))).isFalse();
    assertThat(couples(new Halves(right.apply(N, N, MESSAGE), WIDE, true))).isFalse();
  }

  private static Patched patchedAt(Term point) {
    return new Patched(H, F, VALUE, 0, List.of(N, point));
  }

  @Test
  void aPatchFitsTheKeyAndTheRange() {
    assertThat(couples(patchedAt(POINT))).isTrue();
    assertThat(couples(new Patched(H, F, cell(LEFT, "value", TWO_N), 0, List.of(N, POINT))))
        .isFalse();
    assertThat(couples(new Patched(H, WIDE, VALUE, 0, List.of(N, POINT)))).isFalse();
    assertThat(couples(new Patched(H, F, G, 0, List.of(N, POINT)))).isFalse();
    assertThat(couples(new Patched(H, F, VALUE, 0, List.of(POINT, N)))).isFalse();
    assertThat(couples(new Patched(H, F, VALUE, 1, List.of(N, POINT)))).isFalse();
    assertThat(couples(new Patched(H, F, VALUE, -1, List.of(N, POINT)))).isFalse();
  }

  @Test
  void aPointIsSettledBeforeAnyPatchIsDrawn() {
    assertThat(couples(patchedAt(MESSAGE))).isFalse();
    assertThat(couples(patchedAt(bits(LEFT, 1)))).isFalse();
    assertThat(couples(patchedAt(VALUE))).isFalse();
    assertThat(couples(patchedAt(cell(LEFT, "g", N, N, BitStrings.zeros(N))))).isFalse();
    Patched other = new Patched(K, G, POINT, 0, List.of(N, BitStrings.zeros(N)));
    assertThat(couples(patchedAt(BitStrings.zeros(N)), other)).isTrue();
    assertThat(couples(patchedAt(POINT), other)).isFalse();
    assertThat(couples(other, patchedAt(POINT))).isFalse();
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
        List.of(new BadEvents.Omitted(Logic.TRUE, Set.of(hit), List.of()));
    return holds(
        Sharing.leavesFresh(
            FunctionCoupling.of(List.of(definition), Samples::holds), events, other));
  }

  @Test
  void aSharedCellIsFreshOnlyIfNeitherGameHasReadIt() {
    assertThat(isFresh(new Same(H, F), K)).isTrue();
    assertThat(isFresh(new Same(H, F), K, K)).isFalse();
    assertThat(isFresh(new Same(H, F), H)).isFalse();
    assertThat(isFresh(new Same(F, H), H)).isFalse();
    assertThat(isFresh(new Same(H, F), F)).isFalse();
    assertThat(isFresh(new ByLastBit(H, G, F), H)).isFalse();
  }
}
