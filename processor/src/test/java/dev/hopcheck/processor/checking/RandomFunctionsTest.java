package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker draws a random function's cells as they are read, and no game can tell. */
class RandomFunctionsTest {
  /** A hop from a game with two functions to one with two arrays, which are drawn in full. */
  private static Build against(String setUp, String answer, String expected, String... options) {
    return Build.demo(
        """
        interface Table { int at(@Range(min = 0, max = 2) int x, boolean other); }
        record Box(RandomFunction<Integer, Integer> f) {
          @Override public int hashCode() { return f.apply(0); }
          @Override public boolean equals(Object o) { return o instanceof Box b && b.f.apply(1).equals(f.apply(1)); }
        }
        @Oracle static final class Lazy implements Table {
          static final Domain<Integer> IN = Domain.range(0, 2), OUT = Domain.range(0, 1);
          final Set<Box> boxes = new HashSet<>();
          RandomFunction<Integer, Integer> f = Sample.function(IN, OUT), g = Sample.function(IN, OUT);
          Lazy() { %s; }
          public int at(int x, boolean other) { %s; }
        }
        @Oracle static final class Drawn implements Table {
          final int[] f = {Sample.below(2), Sample.below(2), Sample.below(2)};
          final int[] g = {Sample.below(2), Sample.below(2), Sample.below(2)};
          public int at(int x, boolean other) { return %s; }
        }
        @GameHop(from = Lazy.class, to = Drawn.class, queries = 6) record Goal() {} // error
        """
            .formatted(setUp, answer, expected),
        options);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          two functions are independent | ''    | return (other ? g : f).apply(x) | (other ? g : f)[x] | f[x]
          an alias is one function | g = f | return (other ? g : f).apply(x) | f[x] | (other ? g : f)[x]
          unread functions are not one | if (Sample.bit()) g = f | return f == g ? 1 : 0 | f[0] | 1
          unread functions are not equal | '' | return f.equals(g) ? 1 : 0 | 0 | 1
          a cell that was read unseen stays | f.apply(Sample.below(3)) | return f.apply(x) | f[x] | Sample.below(2)
          cells may choose cells | '' | return g.apply(f.apply(x)) | g[f[x]] | g[x]
          a cache is copied | var m = new HashMap<>(Map.of(0, 1)); f = Sample.completing(m, IN, OUT); m.put(1, 1) | return f.apply(x) | x == 0 ? 1 : f[x] | x < 2 ? 1 : f[x]
          a new function forgets | '' | f = Sample.function(IN, OUT); return f.apply(x) | Sample.below(2) | f[x]
          the text shows no cell | '' | int before = f.toString().length(); f.apply(x); return f.toString().length() - before | 0 | 1
          """)
  void aFunctionIsAnArrayOfDrawsAndNothingNearby(
      String name, String setUp, String answer, String same, String nearMiss) {
    assertThat(against(setUp, answer, same).passes().verdict("Goal")).isEqualTo("proved");
    against(setUp, answer, nearMiss).failsWith("distinguishable");
  }

  @Test
  void aKeyMayReadAFunctionWhileTheCheckerComparesIt() {
    // The checker looks each key up, and the set then compares it with the others in its bucket.
    String setUp = "boxes.add(new Box(f)); boxes.add(new Box(g))";
    against(setUp, "return f.apply(x)", "f[x]").passes();
    against(setUp, "return f.apply(x)", "f[0]").failsWith("distinguishable");
  }

  @Test
  void wholeTablesAreTriedWhereTheyMakeFewerStates() {
    String hidden = "f.apply(Sample.below(3)); g.apply(Sample.below(3)); return f.apply(x)";
    String few = "-Ahopcheck.maxStates=64";
    against("", hidden, "f[x]", few, "-Ahopcheck.prover=false").passes();
    against("", hidden, "x == 2 && other ? g[2] : f[x]", few).failsWith("distinguishable");
  }

  @ParameterizedTest
  @CsvSource({"x ^ key, true", "(x ^ key) % 31, false"})
  void thirtyTwoInputsAreInReach(String input, boolean holds) {
    Build build =
        Build.demo(
            """
            interface Wide { boolean at(@Range(min = 0, max = 31) int x); }
            static RandomFunction<Integer, Integer> make() { return Sample.function(Domain.range(0, 31), Domain.range(0, 1)); }
            @Oracle static final class Plain implements Wide {
              final RandomFunction<Integer, Integer> f = make();
              public boolean at(int x) { return f.apply(x) == 1; }
            }
            @Oracle static final class Shifted implements Wide {
              final RandomFunction<Integer, Integer> f = make();
              final int key = Sample.below(4);
              public boolean at(int x) { return f.apply(%s) == 1; }
            }
            @GameHop(from = Plain.class, to = Shifted.class, queries = 2) record Goal() {} // error
            """
                .formatted(input));
    if (holds) {
      build.passes();
    } else {
      build.hasAttack("Goal", 2, "1/8");
    }
  }

  @Test
  void smallTablesAreFilledLazilyIfTogetherTheyAreTooMany() {
    Build.demo(
            """
            interface Table { int at(@Range(min = 0, max = 3) int x); }
            @Oracle static final class Thrice implements Table {
              static final Domain<Integer> ALL = Domain.range(0, 3);
              final RandomFunction<Integer, Integer> f = Sample.function(ALL, ALL), g = Sample.function(ALL, ALL), h = Sample.function(ALL, ALL);
              public int at(int x) { return h.apply(g.apply(f.apply(x))); }
            }
            @Oracle record Fresh() implements Table { public int at(int x) { return Sample.below(4); } }
            @GameHop(from = Thrice.class, to = Fresh.class) record Goal() {}
            """,
            "-Ahopcheck.maxOutcomes=1000")
        .hasAttack("Goal", 2, "3/4");
  }

  @Test
  void anUnreadFunctionCannotBeMadeOutsideAGame() {
    Build build =
        against(
            "class Shared { static final RandomFunction<Integer, Integer> F = Sample.function(IN, OUT); } f = Shared.F",
            "return 0",
            "0");
    assertThat(build.verdict("Goal")).isEqualTo("failed");
    assertThat(build.compiled().messages()).contains("must not sample");
  }
}
