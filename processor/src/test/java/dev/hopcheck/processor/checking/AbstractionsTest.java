package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbstractionsTest {
  private static final String GAMES =
      """
      interface Cell { int get(); }
      @Oracle static final class Eager implements Cell {
        private final int value = Sample.below(3);
        public int get() { return value; }
      }
      @Oracle static final class Shifted implements Cell {
        private final int value = Sample.below(3);
        public int get() { return (value + 1) % 3; }
      }
      @Oracle static final class Lazy implements Cell {
        private int value = -1;
        public int get() { return value = value < 0 ? Sample.below(3) : value; }
      }
      /** Like Eager for three queries. */
      @Oracle static final class Tiring implements Cell {
        private final int value = Sample.below(3);
        private int asked;
        public int get() { return asked++ < 3 ? value : 0; }
      }
      """;

  /** A bound of 0 stands for none. */
  private static Build hop(String from, String to, int bound, String abstraction) {
    return Build.demo(
        GAMES
            + """
            @GameHop record Goal() {
              Proof<Cell> proof() {
                return Proof.of(Claim.of(%1$s(), %2$s())%3$s)
                    .from(%1$s())
                    .hop(%2$s(), %4$s) // error
                    .qed();
              }
            }
            """
                .formatted(from, to, bound == 0 ? "" : ".upTo(" + bound + ")", abstraction));
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shifted | eager | 0 | forward(s -> new EagerState((s.value() + 1) % 3))
          shifted | eager | 0 | backward(s -> new ShiftedState((s.value() + 2) % 3))
          lazy | eager | 0 | forwardRandomized(s -> new EagerState(s.value() < 0 ? Sample.below(3) : s.value()))
          eager | lazy | 0 | backwardRandomized(s -> new EagerState(s.value() < 0 ? Sample.below(3) : s.value()))
          tiring | eager | 3 | forwardBounded(s -> new EagerState(s.value()), s -> 3 - s.asked())
          eager | tiring | 2 | backwardBounded(s -> new EagerState(s.value()), s -> 3 - s.asked())
          """)
  void rightOnesPass(String from, String to, int bound, String abstraction) {
    assertThat(hop(from, to, bound, abstraction).passes().verdict("Goal")).isEqualTo("proved");
  }

  @Test
  void aWrongMapShowsTheStateTheQueryAndBothDistributions() {
    hop("shifted", "eager", 0, "forward(s -> new EagerState(s.value()))")
        .failsWith(
            "wrong-abstraction",
            "in the state ShiftedState(0), on get()",
            "1  answer 1, EagerState(0)",
            "1  answer 0, EagerState(0)",
            "equivalent all the same");
  }

  @Test
  void theRightSupportWithTheWrongWeightsFails() {
    hop(
            "eager",
            "lazy",
            0,
            "backwardRandomized(s -> new EagerState(s.value() < 0 ? Sample.below(4) % 3 : s.value()))")
        .failsWith("wrong-abstraction", "at the start", "1/2  EagerState(0)", "1/3  EagerState(0)");
  }

  @Test
  void aMapThatForgetsWhatWasAnsweredFails() {
    hop("lazy", "eager", 0, "forwardRandomized(s -> new EagerState(Sample.below(3)))")
        .failsWith("wrong-abstraction", "in the state LazyState(-1), on get()");
  }

  @Test
  void aMapIntoUnreachableStatesFails() {
    hop("shifted", "eager", 0, "forward(s -> new EagerState(s.value() + 1))")
        .failsWith("wrong-abstraction", "at the start");
  }

  @Test
  void gamesThatDifferGetTheirAttackAsWell() {
    hop("tiring", "eager", 0, "forward(s -> new EagerState(s.value()))")
        .failsWith("wrong-abstraction", "No abstraction can be right")
        .hasAttack("Goal", 4, "2/3");
  }

  @Test
  void aDeterministicOneMayNotSample() {
    hop(
            "lazy",
            "eager",
            0,
            "forward(s -> new EagerState(s.value() < 0 ? Sample.below(3) : s.value()))")
        .failsWith("shared-state", "not declared randomized");
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | 2 - s.asked() | wrong-valuation | starts at 2
          3 | 6 - 2 * s.asked() | wrong-valuation | lowers the valuation from 6
          3 | s.asked() < 3 ? 3 : Integer.MIN_VALUE | wrong-valuation | lowers the valuation from 3
          4 | 4 - s.asked() | wrong-abstraction | No abstraction can be right
          0 | 3 - s.asked() | query-bound | this theorem has no query bound
          """)
  void wrongValuationsFail(int bound, String valuation, String tag, String cause) {
    hop(
            "tiring",
            "eager",
            bound,
            "forwardBounded(s -> new EagerState(s.value()), s -> " + valuation + ")")
        .failsWith(tag, cause);
  }

  @Test
  void aStateRecordThatHidesSharingIsNotTrusted() {
    Build.demo(
            """
            interface Cell { int get(); }
            abstract static class Base implements Cell {
              final int[] a = {0};
              final int[] b;
              Base(boolean shared) { b = shared ? a : new int[1]; }
              public int get() { a[0] = 1; int seen = b[0]; a[0] = 0; return seen; }
            }
            @Oracle static final class Apart extends Base { Apart() { super(false); } }
            @Oracle static final class Either extends Base { Either() { super(Sample.bit()); } }
            @GameHop record Goal() {
              Proof<Cell> proof() {
                return Proof.of(Claim.of(apart(), either())).from(apart())
                    .hop(either(), forward(s -> new EitherState(s.a(), s.b()))) // error
                    .qed();
              }
            }
            """)
        .failsWith("wrong-abstraction", "which objects are shared")
        .hasAttack("Goal", 1, "1/2");
  }

  @Test
  void aMapThatChangesTheStateCannotHideADifference() {
    Build.demo(
            """
            interface Cell { int get(); }
            @Oracle static final class One implements Cell {
              private final int[] cell = {1};
              public int get() { return cell[0]; }
            }
            @Oracle record Zero() implements Cell { public int get() { return 0; } }
            @GameHop record Goal() {
              Proof<Cell> proof() {
                return Proof.of(Claim.of(one(), zero())).from(one())
                    .hop(zero(), forward(s -> { s.cell()[0] = 0; return new ZeroState(); }))
                    .qed();
              }
            }
            """)
        .hasAttack("Goal", 1, "1");
  }

  @Test
  void aReductionsRecordHoldsItsInnerState() {
    Build.demo(
            GAMES
                + """
                @Reduction record Next(Cell inner) implements Cell {
                  public int get() { return (inner.get() + 1) % 3; }
                }
                @GameHop record Goal() {
                  Proof<Cell> proof() {
                    return Proof.of(Claim.of(shifted(), next(eager()))).from(shifted())
                        .hop(next(eager()), backward(s -> new ShiftedState(s.inner().value())))
                        .qed();
                  }
                }
                """)
        .passes();
  }
}
