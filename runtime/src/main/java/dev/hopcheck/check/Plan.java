package dev.hopcheck.check;

import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.internal.instance.Instances;
import dev.hopcheck.internal.instance.Slot;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.proof.Theorems;
import java.util.List;
import java.util.function.Supplier;

/** What to check, and how hard. For Hopcheck's own use. */
public record Plan(
    Class<?> theorem, List<String> parameters, List<String> sizes, int seeds, Limits limits) {
  /** Returns this plan with other sizes. */
  public Plan at(List<String> other) {
    return new Plan(theorem, parameters, other, seeds, limits);
  }

  /** Returns this plan with other limits. */
  public Plan within(Limits other) {
    return new Plan(theorem, parameters, sizes, seeds, other);
  }

  /** Returns the theorem's parameters. */
  public List<Slot> slots() {
    return Slot.of(theorem, parameters);
  }

  /** Returns the instances to check. */
  public List<Instance> instances() {
    return withoutCoins(() -> Instances.of(theorem, slots(), sizes, seeds));
  }

  /** Builds the proof at one instance. */
  public Proof<?> proofAt(Instance instance) {
    return withoutCoins(() -> Theorems.proofOf(instance.theorem()));
  }

  <T> T withoutCoins(Supplier<T> code) {
    return Run.with(limits, run -> run.callWithoutCoins("code that builds a proof", code));
  }
}
