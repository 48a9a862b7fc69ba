package dev.hopcheck.processor.mutation;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The mutation run means something only if its two tools work. */
class MutationToolsTest {
  private static final JavaFileObject GAMES =
      JavaFileObjects.forSourceString(
          "Goal",
          """
          import dev.hopcheck.annotations.*;
          interface Coin { boolean flip(); }
          @Oracle class Left implements Coin { public boolean flip() { return dev.hopcheck.runtime.Sample.bit(); } }
          @Oracle class Right implements Coin { final Helper helper = new Helper(); public boolean flip() { return helper.flip(0, 1); } }
          @GameHop(from = Left.class, to = Right.class) class Goal {}
          """);

  private static final JavaFileObject HELPER =
      JavaFileObjects.forSourceString(
          "Helper",
          """
          class Helper {
            boolean flip(int low, int high) {
              if (Math.max(low, high) == 0) return false;
              return dev.hopcheck.runtime.Sample.bit();
            }
          }
          """);

  @Test
  void bruteForceTellsHarmfulMutantsFromHarmlessOnesUnaided(@TempDir Path folder) throws Exception {
    Workshop base = new Workshop(folder.resolve("base"), folder.resolve("base"));
    assertThat(base.build(List.of(GAMES, HELPER))).isEmpty();
    List<Mutant> mutants = Mutator.of(HELPER, base.classPath());
    assertThat(mutants.stream().map(Mutant::kind).distinct().toList())
        .containsExactlyElementsIn(Mutant.Kind.values());

    int harmful = 0;
    for (Mutant mutant : mutants) {
      // Compiled alone and elsewhere, the helper gets past the processor.
      Workshop unchecked =
          new Workshop(folder.resolve("a" + mutants.indexOf(mutant)), base.classes());
      JavaFileObject file = JavaFileObjects.forSourceString("Helper", mutant.source());
      assertThat(unchecked.build(List.of(file))).isEmpty();
      Workshop checked =
          new Workshop(folder.resolve("b" + mutants.indexOf(mutant)), base.classes());
      boolean refuted = unchecked.counterexample("Goal").isPresent();
      assertThat(checked.build(List.of(GAMES, file)).isEmpty()).isEqualTo(!refuted);
      harmful += refuted ? 1 : 0;
    }
    // The flipped if, max(low, low) and the coin that is kept.
    assertThat(harmful).isEqualTo(3);
    assertThat(mutants.size()).isGreaterThan(harmful);
  }
}
