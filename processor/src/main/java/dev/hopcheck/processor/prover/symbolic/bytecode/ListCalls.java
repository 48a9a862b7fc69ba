package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Sequence;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.List;

/**
 * Models of {@code ArrayList} and {@code List.of}. {@link Sequences} has those of symbolic length.
 */
final class ListCalls {
  static final String IMMUTABLE = "java/util/List";

  private ListCalls() {}

  static Obj list(Vm vm, String type, List<Value> elements) {
    return new Obj(Kind.LIST, type, "", elements, vm.path());
  }

  /** Models {@code List.of} and {@code List.copyOf}. */
  static Obj of(Vm vm, Call call) {
    if (call.descriptor().matches("\\((\\[Ljava/lang/Object|Ljava/util/Collection);\\).*")
        && call.object(0).is(Kind.SEQUENCE)) {
      Sequence same = Sequences.read(vm.path(), call.object(0));
      vm.path().require(Logic.equal(same.nulls(), Ints.ZERO), "an array may hold null");
      return same.make(IMMUTABLE, vm.path());
    }
    List<Value> elements =
        List.copyOf(call.name().equals("of") ? call.elements() : call.expect(0, Kind.LIST).parts());
    elements.forEach(element -> JdkCalls.present((Obj) element));
    return list(vm, IMMUTABLE, elements);
  }

  static Value call(Vm vm, Call call) {
    Obj self = call.object(0);
    if (self.is(Kind.ITERATOR)) {
      return iterate(vm.path(), self, call);
    }
    int size = self.parts().size();
    return switch (call.shape()) {
      case "size/0" -> Leaf.of(size);
      case "isEmpty/0" -> Leaf.of(Logic.of(size == 0));
      case "get/1", "getFirst/0", "getLast/0" -> self.parts().get(index(vm, call));
      case "equals/1" ->
          Sequence.isList(call.object(1))
              ? Sequences.equal(vm.path(), call)
              : Leaf.of(Equality.builtIn(vm, self, call.object(1)));
      case "contains/1" -> {
        Obj sought = JdkCalls.present(call.object(1));
        FlatValue unused = Equality.key(vm, sought);
        yield Leaf.of(
            self.parts().stream()
                .map(one -> Equality.of(vm, sought, one))
                .reduce(Logic.FALSE, Logic::or));
      }
      case "iterator/0" ->
          new Obj(
              Kind.ITERATOR,
              "java/util/Iterator",
              "",
              List.of(self, Leaf.of(0), Leaf.of(self.version())),
              vm.path());
      default -> change(vm, self, call);
    };
  }

  private static Value change(Vm vm, Obj self, Call call) {
    if (self.type().equals(IMMUTABLE)) {
      throw call.unknown();
    }
    SymbolicPath path = vm.path();
    switch (call.name() + call.descriptor()) {
      case "<init>()V" -> {}
      case "<init>(I)V" -> TableFactories.requireCapacity(vm, (Leaf) call.arguments().get(1));
      case "<init>(Ljava/util/Collection;)V" ->
          call.expect(1, Kind.LIST)
              .parts()
              .forEach(one -> self.add(path, self.parts().size(), one));
      case "addFirst(Ljava/lang/Object;)V" -> self.add(path, 0, call.object(1));
      case "add(Ljava/lang/Object;)Z", "addLast(Ljava/lang/Object;)V" -> {
        GrowingLists.noteGrowth(path, self);
        self.add(path, self.parts().size(), call.object(1));
      }
      case "remove(I)Ljava/lang/Object;",
          "removeFirst()Ljava/lang/Object;",
          "removeLast()Ljava/lang/Object;" -> {
        return self.remove(path, index(vm, call));
      }
      case "set(ILjava/lang/Object;)Ljava/lang/Object;" -> {
        int index = index(vm, call);
        Value old = self.parts().get(index);
        self.set(path, index, call.object(2));
        return old;
      }
      default -> throw call.unknown();
    }
    return Leaf.of(Logic.TRUE);
  }

  private static int index(Vm vm, Call call) {
    int size = call.object(0).parts().size();
    Term index =
        call.name().endsWith("First")
            ? Ints.ZERO
            : call.name().endsWith("Last") ? Ints.of(size - 1L) : call.term(1);
    return vm.path().choose(index, size, "an index may lie outside its list");
  }

  private static Value iterate(SymbolicPath path, Obj self, Call call) {
    Obj list = self.object(0);
    path.require(
        Logic.equal(self.term(2), Ints.of(list.version())), "a list changes while it is iterated");
    if (call.shape().equals("hasNext/0")) {
      return Leaf.of(Ints.less(self.term(1), Ints.of(list.parts().size())));
    }
    if (!call.shape().equals("next/0")) {
      throw call.unknown();
    }
    int position =
        path.choose(self.term(1), list.parts().size(), "an iterator may have no next element");
    self.set(path, 1, Leaf.of(position + 1));
    return list.parts().get(position);
  }
}
