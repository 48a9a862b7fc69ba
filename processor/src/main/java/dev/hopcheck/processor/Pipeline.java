package dev.hopcheck.processor;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.check.Checker;
import dev.hopcheck.check.Harness;
import dev.hopcheck.check.Plan;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.load.ProofLoader;
import dev.hopcheck.processor.report.Outcome;
import dev.hopcheck.proof.Theorems;
import java.lang.reflect.Method;
import java.util.Map;

/** Takes one compiled proof through the engines. */
final class Pipeline {
  private final ProofLoader loader;
  private final Options options;

  Pipeline(ProofLoader loader, Options options) {
    this.loader = loader;
    this.options = options;
  }

  Outcome run(String proof) {
    try {
      Plan plan = planOf(proof);
      boolean content = plan.theorem().getAnnotation(GameHop.class).acceptChecked();
      return new Outcome(Checker.check(plan, hop -> false), Map.of(), content);
    } catch (Refusal refusal) {
      return Outcome.failed(proof, Failure.of(refusal));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return Outcome.failed(
          proof,
          Failure.of(Tag.INTERNAL, "the check broke down, which is a fault of Hopcheck's: " + e));
    }
  }

  private Plan planOf(String proof) throws ReflectiveOperationException {
    Method harness = loader.loadClass(Theorems.harnessName(proof)).getDeclaredMethod("harness");
    return ((Harness) requireNonNull(Calls.open(harness).invoke(null)))
        .plan()
        .within(options.limits());
  }
}
