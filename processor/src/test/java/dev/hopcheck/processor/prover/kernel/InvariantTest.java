package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.hopcheck.processor.prover.kernel.Samples.ANY_KEY;
import static dev.hopcheck.processor.prover.kernel.Samples.MESSAGE;
import static dev.hopcheck.processor.prover.kernel.Samples.N;
import static dev.hopcheck.processor.prover.kernel.Samples.TWO_N;
import static dev.hopcheck.processor.prover.kernel.Samples.X;
import static dev.hopcheck.processor.prover.kernel.Samples.below;
import static dev.hopcheck.processor.prover.kernel.Samples.holds;
import static dev.hopcheck.processor.prover.kernel.Samples.opaque;
import static dev.hopcheck.processor.prover.kernel.Samples.state;
import static dev.hopcheck.processor.prover.symbolic.game.SymbolicGame.LEFT;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** An invariant must mean the same before a query and after it. */
final class InvariantTest {
  private static final Value NUMBER = Leaf.of(X);
  private static final Value STRING = Values.bits(MESSAGE);

  private static Obj table(Value key, Value value) {
    return Obj.value(
        Obj.Kind.TABLE,
        "java/util/HashMap",
        Table.empty(Optional.empty()).with(FlatValue.ofData(key), value));
  }

  private static Arrival arrival(Value... fields) {
    StatePattern state = StatePattern.of(LEFT, state(fields), Set.of(), Map.of());
    return new Arrival(
        List.of(),
        state.key(),
        List.of(state.pattern()),
        state.variables(),
        state.values(),
        state.tables(),
        Substitution.of(state.variables(), state.values()));
  }

  private static Term members(Arrival arrival, int table) {
    return arrival.tables().get(table).base().members();
  }

  private static boolean shown(Invariant invariant, Arrival arrival) {
    return holds(invariant.goal(arrival));
  }

  @Test
  void aFormulaMentionsOnlyTheStateAndWhatLasts() {
    for (Term value : List.of(N, X, below(LEFT, 1), ANY_KEY)) {
      Arrival arrival = arrival(Leaf.of(value));
      Invariant same = new Invariant.Holds(Logic.equal(arrival.variables().get(0), value));
      assertWithMessage("%s", value).that(shown(same, arrival)).isEqualTo(value.equals(N));
    }
  }

  @Test
  void aFormulaReachesIntoNoStringBeyondItsEnd() {
    Arrival arrival = arrival(Values.bits(BitStrings.slice(MESSAGE, Ints.ZERO, Ints.ONE)), STRING);
    Term head = arrival.variables().get(0);
    Term whole = arrival.variables().get(1);
    Term stretched = Logic.equal(BitStrings.slice(head, Ints.ZERO, N), whole);
    assertThat(shown(new Invariant.Holds(stretched), arrival)).isFalse();
    assertThat(
            shown(
                new Invariant.Holds(
                    Logic.equal(head, BitStrings.slice(whole, Ints.ZERO, Ints.ONE))),
                arrival))
        .isTrue();
    Term unused = Logic.implies(Logic.equal(whole, BitStrings.concat(whole, head)), stretched);
    assertThat(shown(new Invariant.Holds(unused), arrival)).isTrue();
  }

  @Test
  void aFormulaSpeaksOfATableByItsSizeItsKeysAndItsValues() {
    Arrival arrival = arrival(table(Leaf.of(3), Leaf.of(7)));
    Table map = arrival.tables().get(0).pattern();
    Term size = Table.sizeOf(members(arrival, 0));
    List<Term> three = List.of(Ints.of(3));
    List<Term> four = List.of(Ints.of(4));
    assertThat(shown(new Invariant.Holds(Logic.equal(size, Ints.ONE)), arrival)).isTrue();
    assertThat(shown(new Invariant.Holds(Logic.equal(size, Ints.ZERO)), arrival)).isFalse();
    assertThat(shown(new Invariant.Holds(map.contains(three)), arrival)).isTrue();
    assertThat(shown(new Invariant.Holds(map.contains(four)), arrival)).isFalse();
    assertThat(
            shown(new Invariant.Holds(Logic.equal(map.termsAt(three).get(0), Ints.of(7))), arrival))
        .isTrue();
    // Maps with the same entries are taken to agree everywhere, so nothing is known off the keys.
    assertThat(
            shown(new Invariant.Holds(Logic.equal(map.termsAt(four).get(0), Ints.of(7))), arrival))
        .isFalse();
    Term other = opaque(Sort.BOOL, members(arrival, 0));
    assertThat(new Invariant.Holds(other).goal(arrival)).isEqualTo(Logic.FALSE);
  }

  @Test
  void aStatementAboutAllKeysMentionsNoOtherVariable() {
    Arrival arrival = arrival(table(NUMBER, Table.PRESENT));
    Term has = arrival.tables().get(0).pattern().contains(List.of(ANY_KEY));
    Term table = members(arrival, 0);
    assertThat(
            shown(
                new Invariant.ForAllKeys(table, Logic.implies(has, Logic.equal(ANY_KEY, X))),
                arrival))
        .isFalse();
    Term below = Ints.less(ANY_KEY, arrival.variables().get(0));
    assertThat(shown(new Invariant.ForAllKeys(table, Logic.implies(has, below)), arrival)).isTrue();
    assertThrows(Stop.class, () -> new Invariant.ForAllKeys(X, below).goal(arrival));
  }

  @Test
  void aStatementAboutAllKeysIsAssumedOnlyOfStringsThatHaveTheirLength() {
    Arrival arrival = arrival(table(STRING, Table.PRESENT));
    Table set = arrival.tables().get(0).pattern();
    List<Term> key = AnyKey.of(set);
    Invariant.ForAllKeys never =
        new Invariant.ForAllKeys(members(arrival, 0), Logic.not(set.contains(key)));
    for (Term length : List.of(N, Ints.ONE)) {
      Term has = set.contains(List.of(length, MESSAGE));
      List<Term> instances = never.instances(arrival, List.of(has), Substitution.of(Map.of()));
      assertThat(Samples.solver().proves(instances, Logic.not(has))).isEqualTo(length.equals(N));
    }
  }

  @Test
  void aTableKnowsAStringByItsBitsAndTheLengthThatIsGivenWithIt() {
    Arrival arrival = arrival(table(Values.bits(BitStrings.zeros(N)), Table.PRESENT));
    Table set = arrival.tables().get(0).pattern();
    for (Term length : List.of(N, TWO_N)) {
      Term lacks = Logic.not(set.contains(List.of(length, BitStrings.zeros(TWO_N))));
      assertThat(shown(new Invariant.Holds(lacks), arrival)).isEqualTo(length.equals(TWO_N));
    }
  }

  private static Term sameKeys(Value first, Value second, Integer... order) {
    Arrival arrival = arrival(table(first, Table.PRESENT), table(second, Table.PRESENT));
    return new Invariant.SameKeys(members(arrival, 0), members(arrival, 1), List.of(order))
        .goal(arrival);
  }

  @Test
  void sameKeysTakesAnOrderThatLosesNothing() {
    Value pair = Values.pair(NUMBER, STRING);
    assertThat(holds(sameKeys(pair, Values.pair(STRING, NUMBER), 1, 2, 0))).isTrue();
    assertThat(holds(sameKeys(pair, Values.pair(STRING, Leaf.of(0)), 1, 2, 0))).isFalse();
    assertThat(sameKeys(pair, STRING, 1, 2)).isEqualTo(Logic.FALSE);
    assertThat(sameKeys(pair, pair, 1, 0, 2)).isEqualTo(Logic.FALSE);
    assertThat(sameKeys(pair, pair, 1, 2, 0)).isEqualTo(Logic.FALSE);
  }

  private static Term sameEntries(Obj first, Obj second) {
    Arrival arrival = arrival(first, second);
    return new Invariant.SameEntries(members(arrival, 0), members(arrival, 1)).goal(arrival);
  }

  @Test
  void sameEntriesTakesMapsOfOneType() {
    Obj map = table(NUMBER, STRING);
    assertThat(holds(sameEntries(map, table(NUMBER, STRING)))).isTrue();
    assertThat(holds(sameEntries(map, table(NUMBER, Values.bits(BitStrings.zeros(N)))))).isFalse();
    assertThat(holds(sameEntries(map, table(Leaf.of(0), STRING)))).isFalse();
    assertThat(sameEntries(map, table(STRING, STRING))).isEqualTo(Logic.FALSE);
    assertThat(sameEntries(map, table(NUMBER, Values.optional(STRING)))).isEqualTo(Logic.FALSE);
  }

  private static Term paired(Value... keys) {
    Table table = Table.empty(Optional.empty());
    for (Value key : keys) {
      table = table.with(FlatValue.ofData(key), Table.PRESENT);
    }
    Arrival arrival = arrival(Obj.value(Obj.Kind.TABLE, "java/util/HashSet", table));
    return new Invariant.Paired(members(arrival, 0)).goal(arrival);
  }

  @Test
  void pairedKeysAreStringsThatComeTogether() {
    Value zero = Values.bits(BitStrings.concat(MESSAGE, BitStrings.ofBit(Logic.FALSE)));
    Value one = Values.bits(BitStrings.concat(MESSAGE, BitStrings.ofBit(Logic.TRUE)));
    assertThat(holds(paired(zero, one))).isTrue();
    assertThat(holds(paired(zero))).isFalse();
    assertThat(paired(Values.pair(STRING, NUMBER))).isEqualTo(Logic.FALSE);
  }

  @Test
  void aStoredNumberMustFitItsField() {
    Term field = Symbol.within(Name.root("field"), Symbol.Role.VARIABLE, Interval.INT).apply();
    List<Term> next = List.of(Ints.plus(field, Ints.ONE));
    List<Term> ranges =
        new Arrival(
                List.of(),
                List.of(),
                List.of(),
                List.of(field),
                next,
                List.of(),
                Substitution.of(List.of(field), next))
            .ranges();
    assertThat(Samples.solver().provesAll(List.of(), ranges)).isFalse();
    assertThat(Samples.solver().provesAll(List.of(Ints.less(field, Samples.N)), ranges)).isTrue();
  }
}
