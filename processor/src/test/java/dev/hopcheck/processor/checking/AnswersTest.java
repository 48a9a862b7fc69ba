package dev.hopcheck.processor.checking;

import dev.hopcheck.processor.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers compare by content, and every query of a specification is asked. */
class AnswersTest {
  private static Build compare(String query, String left, String right) {
    return Build.demo(
        """
        enum Colour { RED, BLUE }
        record Point(@Range(min = 0, max = 1) int x, Colour colour) {}
        record Liar(int x) {
          public boolean equals(Object o) { return true; }
          public int hashCode() { return 0; }
          public String toString() { return "liar"; }
        }
        interface Parent { %1$s; }
        interface Spec extends Parent { void idle(); }
        @Oracle static final class Left implements Spec { public void idle() {} public %1$s { return %2$s; } }
        @Oracle static final class Right implements Spec { public void idle() {} public %1$s { return %3$s; } }
        @GameHop(from = Left.class, to = Right.class) static final class Same {}
        """
            .formatted(query, left, right));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int[][] ask() | new int[][] {{1}, {2}} | new int[][] {{1}, {1 + 1}} | new int[][] {{1, 2}, {}}
          List<Integer> ask() | List.of(1, 2) | new LinkedList<>(List.of(1, 2)) | List.of(2, 1)
          Optional<String> ask() | Optional.of("ab") | Optional.of("abc".substring(0, 2)) | Optional.empty()
          Liar ask() | new Liar(1) | new Liar(1) | new Liar(2)
          String ask() | null | null | "null"
          Object ask() | 1 | Integer.valueOf(1) | 1L
          boolean ask(Point p) | false | p.x() > 1 | p.x() == 1 && p.colour() == Colour.BLUE
          boolean ask(Optional<Boolean> b) | false | b == null | b.isEmpty()
          boolean ask(@Range(min = -2, max = 2) long n) | false | n > 2 | n == 2
          boolean ask(@Range(min = -2, max = 2) byte n) | false | n < -2 | n == -2
          """)
  void acceptsTheSameAndRejectsTheNearMiss(String query, String left, String same, String other) {
    compare(query, left, same).passes();
    compare(query, left, other).hasAttack("Same", 1, "1");
  }

  @Test
  void anAnswerIsReadBeforeTheGameChangesIt() {
    Build.demo(
            """
            interface Spec { int[] ask(); }
            @Oracle static final class Reused implements Spec {
              private final int[] cell = {0};
              public int[] ask() { cell[0] ^= 1; return cell; }
            }
            @Oracle static final class Ones implements Spec {
              public int[] ask() { return new int[] {1}; }
            }
            @GameHop(from = Reused.class, to = Ones.class) static final class Same {}
            """)
        .hasAttack("Same", 2, "1");
  }
}
