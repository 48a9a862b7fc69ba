package dev.hopcheck.processor.vet;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.vet.Twins.QUERY;
import static dev.hopcheck.processor.vet.Twins.assertProved;
import static dev.hopcheck.processor.vet.Twins.assertRefused;

import com.google.testing.compile.JavaFileObjects;
import dev.hopcheck.processor.Compiled;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No name lets a user's class pass for the JDK's, the runtime's or a generated one. */
class ClassNamesTest {
  /** Compiles a hop between two copies of an oracle that calls a helper of this name. */
  private static Compiled withHelper(String name, String members) {
    int dot = name.lastIndexOf('.');
    return Compiled.files(
        List.of(
            JavaFileObjects.forSourceString(
                "demo.Demo",
                """
                package demo; import dev.hopcheck.annotations.*;
                interface Q { int ask(); }
                @Oracle class Left implements Q { public int ask() { return %s.get(); } }
                @Oracle final class Right extends Left implements Q {}
                @GameHop(from = Left.class, to = Right.class) final class Same {}
                """
                    .formatted(name)),
            JavaFileObjects.forSourceString(
                name,
                "package %s; public class %s { %s }"
                    .formatted(name.substring(0, dot), name.substring(dot + 1), members))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javax.mine.Helper",
        "com.sun.mine.Helper",
        "dev.hopcheck.mine.Helper",
        "demo.Helper$Proxy1",
        "demo.Helper$$Lambda"
      })
  void vetsAndGuardsAClassWhateverItsName(String name) {
    assertProved(withHelper(name, "public static int get() { return 1; }"));
    assertRefused(
        withHelper(name, "public static int get() { return (int) System.nanoTime(); }"),
        "forbidden",
        "reads a clock",
        1);
    assertRefused(
        withHelper(
            name,
            "int k; static final Object S = new %s(); public static int get() {".formatted(name)
                + " return ((%s) java.util.Optional.of(S).orElseThrow()).k++; }".formatted(name)),
        "shared-state",
        "static field",
        1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dev.hopcheck.runtime.Helper",
        "dev.hopcheck.runtime.mine.Helper",
        "dev.hopcheck.proof.Proof$Helper",
        "dev.hopcheck.internal.Helper",
        "sun.security.util.Helper",
        "jdk.proxy1.Helper"
      })
  void refusesAClassInAPackageThatIsTakenOnTrust(String name) {
    assertRefused(
        withHelper(name, "public static int get() { return 1; }"),
        "forbidden",
        "move it to a package of your own",
        3);
  }

  /** The tests share a loader with the processor, as users' jars do with no processor path. */
  @Test
  void refusesSuchAClassBesideTheProcessor() {
    assertRefused(
        Twins.compile("", "r = dev.hopcheck.runtime.MisplacedClock.now()"),
        "forbidden",
        "move it to a package of your own",
        QUERY);
    assertThat(ReservedPackages.find("dev.hopcheck.runtime.MisplacedClock")).isEmpty();
    assertThat(ReservedPackages.find("dev.hopcheck.runtime.Sample")).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"demo.QGames", "demo.MyGames", "demo.MyHarness"})
  void refusesABuilderThatWasNotGenerated(String name) {
    assertRefused(
        withHelper(
            name,
            "public static int get() { dev.hopcheck.internal.generated.Blueprint.of("
                + "Thread.class, Runnable.class, Object.class); return 1; }"),
        "forbidden",
        "own use",
        1);
  }

  @Test
  void anInterfaceOfTheApiDoesNotOpenTheJdk() {
    String members =
        "static class L extends ArrayList<E> implements Claim.Query1<E, E> {"
            + " public void ask(E game, E argument) {} }";
    assertRefused(
        Twins.compile(members, "r = new L().parallelStream()"), "forbidden", "threads", QUERY);
    assertProved(Twins.compile(members, "r = new L().stream()"));
  }
}
