package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generated code compiles with no warning, whatever the games are like. */
class GeneratedCodeTest {
  private static final String SAME =
      """
      interface Coin { boolean flip(); }
      @Oracle record Heads() implements Coin { public boolean flip() { return true; } }
      abstract static class Base implements Coin { public boolean flip() { return true; } }
      %s
      @GameHop(acceptChecked = true) record Goal() {
        Proof<Coin> proof() { return Proof.of(Claim.of(heads(), %s)).qed(); }
      }
      """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          keyword | @Oracle static final class Default extends Base {} | defaultGame()
          acronym | @Oracle static final class PRFReal extends Base {} | prfReal()
          two constructors | @Oracle static final class G extends Base { G() {} G(int n) {} } | g(1)
          private type of a field | @Oracle static final class G extends Base { private record R() {} private R r; } | g()
          raw type of a field | @Oracle static final class G extends Base { @SuppressWarnings("rawtypes") List r; } | g()
          generic array | @Oracle static final class G<T extends Comparable<T>> extends Base { T[] a; List<? super T> b; } | DemoGames.<String>g()
          fields named like methods | @Oracle static final class G extends Base { int hashCode, wait, inner; } | g()
          variable named I | @Reduction static final class G<I> extends Base { I inner; G(Coin coin) {} } | g(heads())
          parameter named like a class | @Oracle static final class G extends Base { G(int Blueprint, int Demo) {} } | g(1, 2)
          one name twice | static class A { @Oracle static final class G extends Base {} } static class B { @Oracle static final class G extends Base {} } | demoAG()
          names that differ in case | @Oracle static final class Prf extends Base {} @Oracle static final class PRF extends Base {} | demoPrf()
          class named Game | @Oracle static final class Game extends Base {} | game()
          class named Object | static final class Object {} @Oracle static final class G extends Base { Object o; } | g()
          deprecated type | @Deprecated static final class Old {} @SuppressWarnings("deprecation") @Oracle static final class G extends Base { Old old; } | g()
          checked exception | @Oracle static final class G extends Base { G() throws java.io.IOException {} } | g()
          null argument | @Oracle static final class G extends Base { G(String s) {} } | g(null)
          inner class of a generic one | @Oracle static final class G<T> extends Base { class In {} In in; } | g()
          """)
  void isCleanUnderAllLints(String name, String members, String game) {
    Build build = Build.demo(SAME.formatted(members, game), "-Xlint:all", "-Werror").passes();
    assertThat(build.compiled().compilation().warnings()).isEmpty();
  }

  @Test
  void hasATypedBuilderAStateRecordAndAHarness() throws IOException {
    var compilation = Coins.prove("Proof.of(looksFair(0)).qed();").compiled().compilation();
    String games =
        compilation
            .generatedSourceFile("demo.DemoGames")
            .orElseThrow()
            .getCharContent(true)
            .toString();
    assertThat(games)
        .contains(
            "public static <I> Game<Demo.Coin, AtState<I>> at(int i, Game<Demo.Coin, I> inner)");
    assertThat(games).contains("public record AtState<I>(I inner, @FromField(\"turn\") int turn)");
    assertThat(compilation.generatedSourceFile("demo.Demo_GoalHarness")).isPresent();
  }
}
