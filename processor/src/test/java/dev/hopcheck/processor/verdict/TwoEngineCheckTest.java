package dev.hopcheck.processor.verdict;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.processor.Compiled;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.load.ProofLoader;
import dev.hopcheck.processor.vet.Vet;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;

final class TwoEngineCheckTest {
  private static final String GOAL = "demo.Goal";
  private static final String SOURCE =
      """
      @GameHop record Goal(int n) {
        interface Spec { boolean ask(); }
        @Oracle record Left(int n) implements Spec { public boolean ask() { return %1$s; } }
        @Oracle record Right(int n) implements Spec { public boolean ask() { return %1$s; } }
        Proof<Spec> proof() { return Proof.of(Claim.of(GoalGames.left(n), GoalGames.right(n))).qed(); }
      }
      """;

  @Test
  void aMismatchInReplayFailsTheProof() throws IOException {
    ClassBytes run = compile("n > 50");
    assertThat(check(run, run).report().verdict()).isEqualTo(Verdict.PROVED);

    EngineOutcome misread = check(run, compile("false"));
    assertThat(misread.report().verdict()).isEqualTo(Verdict.FAILED);
    assertThat(String.join("\n", misread.report().errors()))
        .containsMatch("\\[hopcheck:internal\\].* hop 1, .* Left at n = 64, .* query ask\\(\\)");
  }

  private static EngineOutcome check(ClassBytes run, ClassBytes read) {
    EngineOptions options = new EngineOptions(Limits.STANDARD, true, false);
    CheckWatchdog watchdog = new CheckWatchdog(options.limits(), line -> {});
    try (ProofLoader loader = new ProofLoader(run, Vet.of(GOAL, run::read))) {
      return watchdog.run(
          GOAL, () -> new TwoEngineCheck(loader, read, options, watchdog).run(GOAL));
    }
  }

  private static ClassBytes compile(String answer) throws IOException {
    Map<String, byte[]> classes = new HashMap<>();
    for (JavaFileObject file :
        Compiled.snippet(SOURCE.formatted(answer)).compilation().generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        try (InputStream in = file.openInputStream()) {
          byte[] content = in.readAllBytes();
          classes.put(new ClassReader(content).getClassName().replace('/', '.'), content);
        }
      }
    }
    return name -> Optional.ofNullable(classes.get(name));
  }
}
