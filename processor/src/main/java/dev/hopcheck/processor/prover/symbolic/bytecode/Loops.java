package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.value.LoopEffect;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.Map;

/**
 * Chooses how a loop of symbolic length is read. Either way is sound. Once one loop has needed its
 * turns, all are tried so first, since two loops are only seen to agree if they are read alike.
 */
final class Loops {
  private Loops() {}

  /** What has become of a loop at its head. */
  sealed interface Arrival {}

  /** The rest of the method has this result. */
  record Summarised(Value result) implements Arrival {}

  enum Turns implements Arrival {
    /** The variables and the objects have been moved on to the last test. */
    SKIPPED,
    /** The first turn is to be run as it stands, for it may differ from the rest. */
    POSTPONED,
    /** The turn is to be run as it stands, after a {@link Pause}. */
    PAUSED
  }

  static Arrival arrive(Vm vm, MethodCode.Point head, Map<Integer, Value> locals, boolean first) {
    World world = vm.path().world();
    // A record that is still being made is not yet a value that a copy can stand for.
    if (!vm.path().maySample() || vm.isMakingRecord()) {
      return new Summarised(LoopSummary.arrive(vm, head, locals));
    }
    boolean pauses = world.pausesLoops() && vm.mayPause();
    if (pauses
        || (!world.reads(World.Reading.LOOPS_BY_TURNS)
            && !world.reads(World.Reading.LOOPS_IN_STEP))) {
      try {
        return new Summarised(LoopSummary.arrive(vm, head, locals));
      } catch (Stop stop) {
        if (pauses && LoopEffect.caused(stop)) {
          return Turns.PAUSED;
        }
        throw LoopEffect.caused(stop) ? world.summarise(World.Reading.LOOPS_BY_TURNS) : stop;
      }
    }
    LoopTurn loop;
    Map<LoopTurn.Place, Value> last;
    try {
      loop = new LoopTurn(vm, head, locals).withSequences();
      last = TurnGuesses.lastValues(vm.path(), loop);
    } catch (Stop byTurns) {
      try {
        return new Summarised(LoopSummary.arrive(vm, head, locals));
      } catch (Stop stop) {
        if (first && LoopEffect.caused(stop)) {
          return Turns.POSTPONED;
        }
        throw LoopEffect.caused(stop) ? byTurns : stop;
      }
    }
    loop.write(last, locals);
    return Turns.SKIPPED;
  }
}
