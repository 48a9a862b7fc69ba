package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.prover.kernel.Samples.MESSAGE;
import static dev.hopcheck.processor.prover.kernel.Samples.N;
import static dev.hopcheck.processor.prover.kernel.Samples.X;
import static dev.hopcheck.processor.prover.kernel.Samples.bits;
import static dev.hopcheck.processor.prover.kernel.Samples.opaque;
import static dev.hopcheck.processor.prover.kernel.Samples.path;
import static dev.hopcheck.processor.prover.kernel.Samples.state;
import static dev.hopcheck.processor.prover.symbolic.game.SymbolicGame.LEFT;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.FunctionForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The side conditions of the rules for one game: delays, caches, lazy functions and hoisting. */
final class RewritesTest {
  private static final Term DRAW = bits(LEFT, 1);
  private static final Value DRAWN = Values.bits(DRAW);
  private static final Term FIRST_BIT = BitStrings.bit(DRAW, Ints.ZERO);
  private static final Name MAP = LEFT.child(".map");
  private static final FlatValue KEY = FlatValue.ofData(Leaf.of(X));

  @Test
  void aDrawWaitsOnlyIfNothingHasDependedOnIt() {
    assertThat(Delay.of(path(List.of(), Obj.NULL, state(DRAWN)))).containsExactly(DRAW);
    assertThat(Delay.of(path(List.of(FIRST_BIT), Obj.NULL, state(DRAWN)))).isEmpty();
    assertThat(Delay.of(path(List.of(), DRAWN, state(DRAWN)))).isEmpty();
    Obj set =
        Obj.value(
            Obj.Kind.TABLE,
            "java/util/HashSet",
            Table.empty(Optional.empty()).with(FlatValue.ofData(DRAWN), Table.PRESENT));
    assertThat(Delay.of(path(List.of(), Obj.NULL, state(DRAWN, set)))).isEmpty();
  }

  @Test
  void aDrawWaitsOrIsHoistedOnlyIfItsSizeIsFixed() {
    GamePath fixed = path(List.of(), Obj.NULL, state(DRAWN));
    assertThat(Hoist.cells(List.of(fixed))).hasSize(1);
    GamePath varying = path(List.of(), Obj.NULL, state(Leaf.of(Draws.below(LEFT, X))));
    assertThat(Delay.of(varying)).isEmpty();
    assertThat(Hoist.cells(List.of(varying))).isEmpty();
    Term longer = BitStrings.concat(DRAW, MESSAGE.symbol().apply(X));
    assertThat(Delay.of(path(List.of(), Obj.NULL, state(Values.bits(longer))))).isEmpty();
  }

  @Test
  void onlyAConstructorsDrawsAreHoisted() {
    Rewrites hoisting = new Rewrites(Rewrites.Tables.AS_WRITTEN, false, true);
    Caches paths = Caches.none(List.of(path(List.of(), DRAWN, state())));
    assertThat(Term.draws(hoisting.steps(LEFT, Obj.NULL, paths).get(0).terms())).isEmpty();
    assertThat(Term.draws(hoisting.steps(LEFT, state(), paths).get(0).terms()))
        .containsExactly(DRAW);
  }

  private static SymbolicPath.Fill fill(FlatValue key, Value value) {
    return new SymbolicPath.Fill(MAP, key, value, true, 0);
  }

  private static GamePath filling(SymbolicPath.Fill... fills) {
    return path(List.of(FIRST_BIT), Obj.NULL, state(), fills);
  }

  private static boolean isCache(GamePath... paths) {
    return Caches.of(Obj.NULL, List.of(paths)).families().containsKey(MAP);
  }

  @Test
  void aCacheIsFilledAtAbsentKeysWithDrawsThatNobodyHasSeen() {
    assertThat(isCache(filling(fill(KEY, DRAWN)))).isTrue();
    assertThat(isCache(filling(new SymbolicPath.Fill(MAP, KEY, DRAWN, false, 0)))).isFalse();
    assertThat(isCache(filling(new SymbolicPath.Fill(MAP, KEY, DRAWN, true, 1)))).isFalse();
    assertThat(isCache(filling(new SymbolicPath.Fill(MAP, KEY, null, true, 0)))).isFalse();
    assertThat(isCache(filling(fill(FlatValue.ofData(DRAWN), DRAWN)))).isFalse();
    assertThat(isCache(filling(fill(KEY, DRAWN), fill(FlatValue.ofData(Leaf.of(N)), DRAWN))))
        .isFalse();
  }

  @Test
  void aCacheIsFilledInOneFixedWay() {
    assertThat(isCache(filling(fill(KEY, Values.bits(BitStrings.xor(DRAW, MESSAGE)))))).isFalse();
    GamePath otherwise = filling(fill(KEY, Values.bits(opaque(Sort.BITS, DRAW))));
    assertThat(isCache(otherwise)).isTrue();
    assertThat(isCache(filling(fill(KEY, DRAWN)), otherwise)).isFalse();
  }

  @Test
  void aCachesDrawsBecomeItsCells() {
    GamePath path = path(List.of(), DRAWN, state(), fill(KEY, DRAWN));
    Term answer = Caches.of(Obj.NULL, List.of(path)).moves().get(0).answer().terms().get(1);
    assertThat(answer.is(Symbol.Role.RANDOM_FUNCTION)).isTrue();
    assertThat(FunctionDefinition.key(answer)).isEqualTo(KEY.terms());
  }

  @Test
  void aCacheStaysOne() {
    Caches first = Caches.of(Obj.NULL, List.of(filling(fill(KEY, DRAWN))));
    Obj map =
        Obj.value(
            Obj.Kind.TABLE, "java/util/HashMap", Table.empty(Optional.of(MAP)).with(KEY, DRAWN));
    Value before = StatePattern.of(LEFT, state(map), Set.of(), first.families()).pattern();
    assertThat(Caches.of(before, List.of(filling(fill(KEY, DRAWN)))).families()).hasSize(1);
    List<GamePath> removing = List.of(filling(new SymbolicPath.Fill(MAP, KEY, null, false, 0)));
    assertThrows(Stop.class, () -> Caches.of(before, removing));
  }

  private static final FunctionForm FUNCTION =
      FunctionForm.from(LEFT.child(".function"), DRAWN).orElseThrow();

  /** Returns the objects that two references to one function have become. */
  private static List<Value> lazily(Value before, Value answer) {
    Obj function = Obj.value(Obj.Kind.FUNCTION, "RandomFunction", FUNCTION, Obj.NULL);
    List<GamePath> paths = List.of(path(List.of(), answer, state(function, function)));
    Rewrites lazy = new Rewrites(Rewrites.Tables.FUNCTIONS_AS_CACHES, false, false);
    return ((Obj) lazy.apply(before, paths, term -> term).moves().get(0).state()).parts();
  }

  @Test
  void aFunctionIsAnEmptyCacheOnlyBeforeItIsRead() {
    List<Value> unread = lazily(Obj.NULL, Obj.NULL);
    assertThat(((Obj) unread.get(0)).parts()).hasSize(2);
    assertThat(unread.get(0)).isSameInstanceAs(unread.get(1));
    Value read = FUNCTION.forKeys(KEY.shape()).at(KEY.terms());
    assertThat(((Obj) lazily(Obj.NULL, read).get(0)).parts()).hasSize(1);
    assertThat(((Obj) lazily(state(), Obj.NULL).get(0)).parts()).hasSize(1);
  }
}
