package dev.hopcheck.processor.prover.symbolic.bytecode;

import java.util.List;

/** Looks on while games are traced for their costs. The kernel's runs have none. */
public interface PathObserver {
  /** Is shown an event that only an observed path notes, even if that path then stops. */
  void saw(PathEvent event);

  /** Is shown the paths of one call of a game. */
  void traced(List<SymbolicPath> paths);
}
