package dev.hopcheck.processor.prover.replay;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The checks that no bytecode can set off, but only a fault in the prover. */
final class ReplayChecksTest {

  @Test
  void refusesAnEncodingThatLosesSomething() {
    Literals exact = new Literals(FlatValue::ofData);
    assertThat(exact.flatten("\ud800")).isNotEqualTo(exact.flatten("\ud801"));

    Literals lossy =
        new Literals(
            text ->
                FlatValue.ofData(
                    Values.text(((Obj) text).data().toString().toLowerCase(Locale.ROOT))));
    assertThat(lossy.flatten("a")).isEqualTo(lossy.flatten("a"));
    assertThat(assertThrows(Mismatch.class, () -> lossy.flatten("A")))
        .hasMessageThat()
        .isEqualTo("it takes \"A\" and \"a\" for one value");
  }

  @Test
  void refusesPathsThatDoNotExcludeEachOther() {
    Solver solver = new Solver(0, 0, (formula, wanted, work) -> Optional.empty());
    World world = new World(solver, name -> Optional.empty(), getClass().getClassLoader());
    GamePath idle =
        new GamePath(List.of(), List.of(), FlatValue.ofData(Obj.NULL), Obj.NULL, List.of());
    SymbolicPath.Ended<GamePath> only =
        SymbolicPath.explore(
                world, SymbolicPath.Mode.QUERY, Name.root("idle"), List.of(), path -> idle)
            .get(0);
    PathChoice choice =
        new PathChoice(new SeededInstance(world, 0, Map.of(), new Literals(FlatValue::ofData)));

    assertThat(choice.of(List.of(only), List.of(), new Interpretation())).isEqualTo(only);
    assertThat(
            assertThrows(
                Mismatch.class,
                () -> choice.of(List.of(only, only), List.of(), new Interpretation())))
        .hasMessageThat()
        .isEqualTo("two paths apply");
  }
}
