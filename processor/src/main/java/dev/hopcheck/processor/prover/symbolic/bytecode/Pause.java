package dev.hopcheck.processor.prover.symbolic.bytecode;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * A query has paused inside a loop. Its running methods are kept as one object, which holds what
 * their live variables and their operand stacks hold, just as fields would.
 */
public final class Pause extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final String TYPE = "[Ljava/lang/Object;";
  private static final Name MARK = Name.root("paused");

  /** Where a method goes on: at this instruction, or for a caller with the result of that. */
  private record Place(MethodCode.Point point, int line, FrameStatus.Entry entry) {}

  private final transient Obj frames;

  Pause(SymbolicPath path, List<Frame> running) {
    super(null, null, false, false);
    if (!isPossible(running)) {
      throw new Stop("a loop of symbolic length has a test inside the arguments of new");
    }
    this.frames =
        new Obj(
            Kind.ARRAY, TYPE, MARK, running.stream().map(one -> save(path, one)).toList(), path);
  }

  /** Returns whether these methods' variables and stacks are all that the rest of the run needs. */
  static boolean isPossible(List<Frame> running) {
    return running.stream().allMatch(frame -> frame.status().canBeSaved());
  }

  public Obj frames() {
    return frames;
  }

  /** Returns whether a part of a state is the running methods of a paused query. */
  public static boolean isFrames(Value part) {
    return part instanceof Obj object && object.data().equals(MARK);
  }

  private static Obj save(SymbolicPath path, Frame frame) {
    List<Value> held = new ArrayList<>();
    frame.point().liveLocals().forEach(slot -> held.add(requireNonNull(frame.locals().get(slot))));
    held.addAll(frame.stack().values());
    for (Value value : held) {
      // A state takes a number to lie within its width, as it does in a field.
      if (value instanceof Leaf leaf) {
        path.require(Ints.within(leaf.term(), leaf.width().range()), "a variable may overflow");
      }
    }
    Place place = new Place(frame.point(), frame.site().line(), frame.status().entry());
    return new Obj(Kind.ARRAY, TYPE, place, held, path);
  }

  /** Goes on with a paused query, and returns its answer unless it pauses again. */
  public static Value resume(Vm vm, Obj frames) {
    return resume(vm, frames, 0);
  }

  private static Value resume(Vm vm, Obj frames, int level) {
    Place place = (Place) frames.object(level).data();
    Iterator<Value> held = frames.object(level).parts().iterator();
    Frame frame = new Frame(vm, place.point().code(), Map.of());
    place.point().liveLocals().forEach(slot -> frame.locals().put(slot, held.next()));
    held.forEachRemaining(frame.stack()::push);
    frame.setLine(place.line());
    frame.status().enter(place.entry());
    if (level + 1 < frames.parts().size()) {
      frame.status().await(() -> resume(vm, frames, level + 1));
    }
    Value result = vm.run(frame, place.point().index());
    return place.entry() == FrameStatus.Entry.QUERY ? Values.copyData(result, vm.path()) : result;
  }
}
