package dev.hopcheck.processor.prover.exec;

import dev.hopcheck.processor.prover.term.Stop;
import dev.hopcheck.processor.prover.value.Obj;
import dev.hopcheck.processor.prover.value.Value;

/** The model of {@code Sample.outside}: draw from the domain, and only on a hit draw otherwise. */
final class Outside {
  private Outside() {}

  static Value sample(Vm vm, Obj domain, Obj excluded) {
    Trail trail = vm.trail();
    Obj first = (Obj) Domains.sample(vm, domain);
    if (!trail.test(TableCalls.contains(vm, excluded, first), Screen.OUTSIDE)) {
      return first;
    }
    // With nothing left it throws. That ends the game, unless the game goes on in a handler.
    if (vm.catches(IllegalArgumentException.class)) {
      throw new Stop("Sample.outside may throw into a catch or a finally block");
    }
    // This has every value that the second draw can have, but not its distribution.
    trail.markInexact();
    return Domains.sample(vm, domain);
  }
}
