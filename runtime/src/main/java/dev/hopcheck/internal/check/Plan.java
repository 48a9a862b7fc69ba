package dev.hopcheck.internal.check;

import dev.hopcheck.check.Harness;
import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.internal.instance.Instances;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.proof.Theorems;
import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.proof.Proof;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What to check, and how hard. */
public record Plan(
    Class<?> theorem, List<String> parameters, List<String> sizes, int seeds, Limits limits) {
  /** Returns the plan that a harness keeps to itself. */
  public static Plan of(Harness harness) {
    return Fields.values(harness).stream()
        .filter(Plan.class::isInstance)
        .map(Plan.class::cast)
        .findFirst()
        .orElseThrow();
  }

  /** Returns this plan with other sizes. */
  public Plan at(List<String> other) {
    return new Plan(theorem, parameters, other, seeds, limits);
  }

  /** Returns this plan with other limits. */
  public Plan within(Limits other) {
    return new Plan(theorem, parameters, sizes, seeds, other);
  }

  /** Returns the theorem's parameters. */
  public List<TheoremParameter> typedParameters() {
    return TheoremParameter.of(theorem, parameters);
  }

  /** Returns the instances to check. */
  public List<Instance> instances() {
    return withoutCoins(() -> Instances.of(theorem, typedParameters(), sizes, seeds));
  }

  Optional<Instance> instanceAt(Map<String, Integer> point, int seed) {
    return withoutCoins(() -> Instances.at(theorem, typedParameters(), point, seed));
  }

  /** Builds the proof at one instance. */
  public Proof<?> proofAt(Instance instance) {
    return withoutCoins(() -> Theorems.proofOf(instance.theorem()));
  }

  <T> T withoutCoins(Supplier<T> code) {
    return Run.with(limits, run -> run.callWithoutCoins("code that builds a proof", code));
  }
}
