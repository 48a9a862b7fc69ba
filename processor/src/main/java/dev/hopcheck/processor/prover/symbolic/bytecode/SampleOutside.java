package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;

/** The model of {@code Sample.outside}: draw from the domain, and only on a hit draw otherwise. */
final class SampleOutside {
  private SampleOutside() {}

  static Value sample(Vm vm, Obj domain, Obj excluded) {
    SymbolicPath path = vm.path();
    Obj first = (Obj) DomainModel.sample(vm, domain);
    if (!path.test(TableCalls.contains(vm, excluded, first), TestFilter.OUTSIDE)) {
      return first;
    }
    // With nothing left it throws. That ends the game, unless the game goes on in a handler.
    if (vm.catches(IllegalArgumentException.class)) {
      throw new Stop("Sample.outside may throw into a catch or a finally block");
    }
    // This has every value that the second draw can have, but not its distribution.
    path.markInexact();
    return DomainModel.sample(vm, domain);
  }
}
