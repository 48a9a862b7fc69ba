package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.List;

/**
 * Models an {@code ArrayList} of any length, as that length and a map from the indices below it to
 * the elements. Only a constructor makes one, and only once some list has been seen to grow.
 */
final class GrowingLists {
  /** A list that a query makes longer than this may grow without end. */
  private static final int LONGEST_FIXED = 5;

  private GrowingLists() {}

  /** Makes an empty list, of either kind. */
  static Obj allocate(Vm vm) {
    SymbolicPath path = vm.path();
    if (path.mode() != SymbolicPath.Mode.CONSTRUCTOR
        || !path.world().reads(World.Reading.LISTS_AS_MAPS)) {
      return ListCalls.list(vm, Values.ARRAY_LIST, List.of());
    }
    Obj elements = TableFactories.empty(vm, "java/util/HashMap");
    return new Obj(Kind.GROWING_LIST, Values.ARRAY_LIST, "", List.of(Leaf.of(0), elements), path);
  }

  /** Has runs begin again with such lists, if one of the other kind has become long. */
  static void noteGrowth(SymbolicPath path, Obj list) {
    World world = path.world();
    // Its version counts the changes of this call alone, so it was long in the state.
    if (path.mode() == SymbolicPath.Mode.QUERY
        && list.parts().size() - list.version() >= LONGEST_FIXED
        && world.mayChooseLists()) {
      throw world.summarise(World.Reading.LISTS_AS_MAPS);
    }
  }

  static Value call(Vm vm, Call call) {
    Obj self = call.object(0);
    if (!self.object(1).is(Kind.TABLE)) {
      throw new Stop("the indices of a list are no hidden keys");
    }
    Term size = self.term(0);
    // It began at 0, and each longer length has been made to fit.
    vm.path().assume(Ints.within(size, Interval.LENGTH));
    return switch (call.name() + call.descriptor()) {
      case "<init>()V" -> Obj.NULL;
      case "size()I" -> Leaf.of(size);
      case "isEmpty()Z" -> Leaf.of(Logic.equal(size, Ints.ZERO));
      case "get(I)Ljava/lang/Object;" -> atIndex(vm, call, "get");
      case "set(ILjava/lang/Object;)Ljava/lang/Object;" -> atIndex(vm, call, "put");
      case "add(Ljava/lang/Object;)Z" -> {
        Value unused = onMap(vm, self, "put", size, call.rest());
        Term longer = Ints.plus(size, Ints.ONE);
        LargeCounts.fitSize(vm, longer);
        self.set(vm.path(), 0, Leaf.of(longer));
        yield Leaf.of(Logic.TRUE);
      }
      default -> throw call.unknown();
    };
  }

  private static Value atIndex(Vm vm, Call call, String method) {
    Obj self = call.object(0);
    vm.path()
        .require(Ints.isIndex(call.term(1), self.term(0)), "an index may lie outside its list");
    return onMap(vm, self, method, call.term(1), call.rest().subList(1, call.rest().size()));
  }

  private static Value onMap(Vm vm, Obj list, String method, Term index, List<Value> more) {
    Obj key = Values.box(Values.INTEGER, Leaf.of(index));
    Term present = TableCalls.contains(vm, list.object(1), key);
    vm.path().assume(Logic.equal(present, Ints.isIndex(index, list.term(0))));
    List<Value> arguments = new ArrayList<>(List.of(list.object(1), key));
    arguments.addAll(more);
    String descriptor = "(" + "Ljava/lang/Object;".repeat(1 + more.size()) + ")Ljava/lang/Object;";
    return TableCalls.call(vm, new Call("java/util/Map", method, descriptor, arguments));
  }
}
