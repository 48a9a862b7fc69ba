package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.JavaFileObjects;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.replay.ReplayReport;
import dev.hopcheck.processor.prover.replay.ReplayReport.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replay refuses a wrong reading of the bytecode, and no right one. */
final class ReplayTest {
  private static final Twins READ = new Twins("/prover/misread.txt");
  private static final Twins RUN = new Twins("/prover/misread.txt", true);

  static List<String> misreadings() {
    return READ.names();
  }

  @ParameterizedTest
  @MethodSource("misreadings")
  void refusesWhereTheProverReadsOtherCodeThanTheJvmRuns(String name) {
    Findings right = READ.prove(name, true);
    assertThat(right.stops()).isEmpty();
    assertThat(right.replay().skipped()).isEmpty();

    Findings wrong = READ.misread(RUN.plan(name, true));
    assertThat(wrong.stops()).isEmpty();
    assertThat(wrong.replay().mismatches()).hasSize(1);
    assertThat(wrong.replay().mismatches().get(0).message()).contains(afterColon(name));
  }

  @Test
  void refusesAFactThatIsFalse() {
    String source =
        """
        @GameHop record Goal(Die die) {
          interface Die { @In("faces") int roll(); default Domain<Integer> faces() { return Domain.range(1, %d); } }
          interface Spec { boolean ask(); }
          @Oracle record Left(Die die) implements Spec { public boolean ask() { return die.roll() < 7; } }
          @Oracle record Right() implements Spec { public boolean ask() { return true; } }
          Proof<Spec> proof() { return Proof.of(Claim.of(GoalGames.left(die), GoalGames.right())).qed(); }
        }
        """;
    Unchecked six = Unchecked.snippet(source.formatted(6));
    assertThat(six.prove("demo.Goal").stops()).isEmpty();
    Plan twenty = Unchecked.snippet(source.formatted(20)).plan("demo.Goal");
    assertThat(six.read(twenty, Solver.QUESTIONS).replay().mismatches().get(0).message())
        .contains("a fact of its path is false");
  }

  @Test
  void aMismatchNamesTheHopTheGameTheSizesAndTheQueryAlikeInEveryBuild() {
    String name = READ.names().get(0);
    ReplayReport report = READ.misread(RUN.plan(name, true)).replay();
    assertThat(report.mismatches())
        .containsExactly(
            Failure.of(
                Tag.INTERNAL,
                "the prover accepts hop 1, but has misread the game Left at kappa = 128, q = 7,"
                    + " |group| = 9, seed 4, in the query ask(): the JVM answers true, and its path"
                    + " does not. This is a fault of Hopcheck's: please report it"));
    assertThat(READ.misread(RUN.plan(name, true)).replay()).isEqualTo(report);
  }

  @Test
  void acceptsAwkwardTheoremsAndSkipsWhatItCannotRun() throws IOException {
    List<String[]> entries =
        Stream.of(
                Files.readString(Path.of("src/test/resources/prover/awkward.txt"))
                    .split("(?m)^== ", -1))
            .skip(1)
            .map(entry -> entry.replaceFirst("\n", "\n--\n").split("\n--\n", -1))
            .toList();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < entries.size(); i++) {
      String[] entry = entries.get(i);
      source.append(
          "@GameHop record T%d<K>(%s) { %s }"
              .formatted(i, entry[1], entry[2].replace("$", "T" + i + "Games")));
    }
    Unchecked classes = Unchecked.snippet(source.toString());
    for (int i = 0; i < entries.size(); i++) {
      String name = entries.get(i)[0];
      Findings findings = classes.prove("demo.T" + i);
      assertWithMessage(name).that(findings.stops()).isEmpty();
      assertWithMessage(name).that(findings.replay().checked()).containsKey(Feature.CONSTRUCTOR);
      if (afterColon(name).isEmpty()) {
        assertWithMessage(name).that(findings.replay().skipped()).isEmpty();
      } else {
        assertWithMessage(name)
            .that(findings.replay().skipped().toString())
            .contains(afterColon(name));
      }
    }
  }

  @Test
  void coversTheExamples() throws IOException {
    Map<String, List<Feature>> examples =
        Map.of(
            "paper.EncryptThenMacIsIndCca",
            List.of(Feature.SCHEME, Feature.TABLE, Feature.REDUCTION),
            "paper.ElGamalHasUniformCiphertexts",
            List.of(Feature.GROUP),
            "paper.OneTimeSecrecyImpliesIndCpa",
            List.of(Feature.HYBRID),
            "textbook.IteratedPrgIsSecure",
            List.of(Feature.LOOP_SUMMARY, Feature.HYBRID),
            "textbook.UniformBlocksArePads",
            List.of(Feature.RANDOM_FUNCTION),
            "textbook.CtrIsIndRand",
            List.of(Feature.COUNTED_LOOP),
            "textbook.SwitchingLemma",
            List.of(Feature.RANDOM_FUNCTION, Feature.TABLE));
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of("../examples/definitions/src/main/java"))) {
      files = new ArrayList<>(all.filter(Files::isRegularFile).toList());
    }
    for (String name : examples.keySet()) {
      files.add(
          Path.of(
              "../examples",
              name.substring(0, name.indexOf('.')),
              "src/main/java/dev/hopcheck",
              name.replace('.', '/') + ".java"));
    }
    List<JavaFileObject> sources = new ArrayList<>();
    for (Path file : files) {
      sources.add(JavaFileObjects.forResource(file.toUri().toURL()));
    }
    Unchecked classes = Unchecked.files(sources);
    examples.forEach(
        (name, features) -> {
          ReplayReport report = classes.prove("dev.hopcheck." + name).replay();
          assertWithMessage(name).that(report.skipped()).isEmpty();
          for (Feature feature : features) {
            assertWithMessage("%s of %s", feature, name)
                .that(report.checked().getOrDefault(feature, 0))
                .isAtLeast(10);
          }
        });
  }

  private static String afterColon(String name) {
    return name.substring(name.indexOf(':') + 1).strip();
  }
}
