package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.value.LoopEffect;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.Map;
import java.util.Optional;

/**
 * Chooses how a loop of symbolic length is read. Either way is sound. Once one loop has needed its
 * turns, all are tried so first, since two loops are only seen to agree if they are read alike.
 */
final class Loops {
  private Loops() {}

  /**
   * Returns the method's result; or else nothing, having moved the variables and the objects on to
   * the loop's last test.
   */
  static Optional<Value> arrive(Vm vm, MethodCode.Point head, Map<Integer, Value> locals) {
    World world = vm.path().world();
    // A record that is still being made is not yet a value that a copy can stand for.
    if (!vm.path().maySample() || vm.isMakingRecord()) {
      return Optional.of(LoopSummary.arrive(vm, head, locals));
    }
    if (!world.reads(World.Reading.LOOPS_BY_TURNS) && !world.reads(World.Reading.LOOPS_IN_STEP)) {
      try {
        return Optional.of(LoopSummary.arrive(vm, head, locals));
      } catch (Stop stop) {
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
        return Optional.of(LoopSummary.arrive(vm, head, locals));
      } catch (Stop stop) {
        throw LoopEffect.caused(stop) ? byTurns : stop;
      }
    }
    loop.write(last, locals);
    return Optional.empty();
  }
}
