package dev.hopcheck.processor.build;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.report.Desk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file changes and is compiled alone, while a game's class file keeps what javac saw before. */
class OutOfDateTest {
  private Desk desk;
  private Path proof;

  @BeforeEach
  void writeProof(@TempDir Path folder) throws IOException {
    desk = new Desk(folder);
    proof =
        desk.source(
            "Same",
            """
            @GameHop(from = Same.Plain.class, to = Game.Other.class) class Same {
              interface Die { int roll(); }
              @Oracle record Plain() implements Die { public int roll() { return Sample.below(3); } }
            }""");
  }

  private Path game(String faces) throws IOException {
    return desk.source(
        "Game",
        """
        class Game {
          static final int OUTER = 3;
          @Oracle static class Other extends Lib implements Same.Die {
            public int roll() { return Sample.below(%s); }
          }
        }"""
            .formatted(faces));
  }

  private Path lib(String members) throws IOException {
    return desk.source("Lib", "class Lib extends Base { " + members + " }");
  }

  private Path base() throws IOException {
    return desk.source(
        "Base",
        """
        class Base {
          static final int INHERITED = 3;
          static int count(long any) { return 3; }
          static int pick(Object any) { return 3; }
          static int pick(Marker any) { return 2; }
          interface Marker {}
        }""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Lib.N | static final int N = 3; | static final int N = 2;
          N + 1 | static final int N = 2; | static final int N = 1;
          ON ? 3 : 2 | static final boolean ON = true; | static final boolean ON = false;
          (S + 1).length() | static final String S = "ab"; | static final String S = "a";
          new Lib().n | final int n = 3; | final int n = 2;
          switch (1) { case N -> 3; default -> 2; } | static final int N = 1; | static final int N = 0;
          Lib.In.N | interface In { int N = 3; } | interface In { int N = 2; }
          Lib.N | static final int N = 3; | static final int N = Base.count(0) - 1;
          Lib.INHERITED | int other; | static final int INHERITED = 2;
          OUTER | int other; | static final int OUTER = 2;
          Lib.count(0) | int other; | static int count(int any) { return 2; }
          count(0) | int other; | static int count(int any) { return 2; }
          new Lib(0).n | final int n; Lib() { n = 0; } Lib(long x) { n = 3; } | final int n; Lib() { n = 0; } Lib(long x) { n = 3; } Lib(int x) { n = 2; }
          pick(new In()) | static class In {} | static class In implements Marker {}
          Math.max(3, 1) | int other; | static class Math { static int max(int a, int b) { return 2; } }
          """)
  void aNameThatNowMeansSomethingElse(String faces, String before, String after)
      throws IOException {
    Path game = game(faces);
    assertThat(desk.compile(proof, game, base(), lib(before))).contains("Same proved");
    assertThat(desk.compile(lib(after))).contains("has changed since Game was compiled");
    assertThat(desk.json("Same.json").get("verdict").getAsString()).isEqualTo("unknown");
    assertThat(desk.compile(proof, game, base(), lib(after)))
        .contains("[hopcheck:distinguishable]");
  }

  @Test
  void aChangeToCodeOrToAnotherNameIsNoReasonToCompileAgain() throws IOException {
    String before = "static final int N = 2, M = 5; static int one() { return 1; }";
    assertThat(desk.compile(proof, game("N + one()"), base(), lib(before))).contains("proved");
    String after =
        "static final int M = 6, N = 2; int more; static int one() { return N - N + 1; }";
    assertThat(desk.compile(lib(after))).contains("Same proved");
  }

  @Test
  void aConstantThatComesThroughAnotherClassStaysOutOfDate() throws IOException {
    Path near = desk.source("Near", "class Near { static final int N = Far.N + 1; }");
    Path far = desk.source("Far", "class Far { static final int N = 2; }");
    assertThat(desk.compile(proof, game("Near.N"), base(), lib(""), near, far)).contains("proved");
    String why = "Far.N has changed since Near was compiled";
    assertThat(desk.compile(desk.source("Far", "class Far { static final int N = 1; }")))
        .contains(why);
    assertThat(desk.compile(desk.source("Unrelated", "class Unrelated {}"))).contains(why);
  }

  @Test
  void aNewClassThatHidesAnImport() throws IOException {
    assertThat(desk.compile(proof, game("Math.max(3, 1)"), base(), lib(""))).contains("proved");
    Path math = desk.source("Math", "class Math { static int max(int a, int b) { return 2; } }");
    assertThat(desk.compile(math)).contains("Math has changed since Game was compiled");
  }

  @Test
  void aConstantInAnAnnotationThatIsImportedStatically() throws IOException {
    String limits = "package far; public class Limits { public static final int MAX = %d; }";
    Path source = desk.write("src/far/Limits.java", limits.formatted(1));
    Path small =
        desk.source(
            "Small",
            """
            import static far.Limits.*;
            @GameHop(from = Small.Zero.class, to = Small.Half.class) class Small {
              interface Q { int ask(@Range(min = 0, max = MAX) int x); }
              @Oracle record Zero() implements Q { public int ask(int x) { return 0; } }
              @Oracle record Half() implements Q { public int ask(int x) { return x / 2; } }
            }""");
    assertThat(desk.compile(small, source)).contains("Small proved");
    assertThat(desk.compile(desk.write("src/far/Limits.java", limits.formatted(2))))
        .contains("far.Limits.MAX has changed since Small was compiled");
  }

  /** As with the games in Maven's main sources, and the proof in its tests. */
  @Test
  void aGameFromAnotherFolder() throws IOException {
    Path games =
        desk.source(
            "Games",
            """
            class Games {
              interface Q { int ask(); }
              @Oracle record Three() implements Q { public int ask() { return 3; } }
              @Oracle record Other() implements Q { public int ask() { return Lib.N; } }
            }""");
    Path test =
        desk.source(
            "Holds", "@GameHop(from = Games.Three.class, to = Games.Other.class) class Holds {}");
    List<String> tests = List.of("-d", desk.path("tests"));
    assertThat(desk.compile(games, base(), lib("static final int N = 3;"))).isEmpty();
    assertThat(desk.compile(List.of(test), tests)).contains("Holds proved");
    assertThat(desk.compile(lib("static final int N = 2;"))).doesNotContain("error");
    assertThat(desk.compile(List.of(test), tests))
        .contains("Lib.N has changed since Games was compiled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          far/package-info | package far; import nowhere.Missing;
          far/package-info | package far; import nowhere.*;
          far/package-info | package far; import static java.lang.Math.missing;
          far/package-info | @Missing package far;
          far/Empty | package far; import nowhere.Missing;
          far/Named | package far; import nowhere.*; class Named {}
          """)
  void anUnresolvedNameOutsideAnyClassIsNotTakenForProcOnly(String file, String text)
      throws IOException {
    String output =
        desk.compile(proof, game("3"), base(), lib(""), desk.write("src/" + file + ".java", text));
    assertThat(output).contains("error");
    assertThat(output).doesNotContain("-proc:only");
  }
}
