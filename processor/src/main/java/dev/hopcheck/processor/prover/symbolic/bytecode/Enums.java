package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.List;

/** The constants of an enum, and which of them an unknown one is. */
final class Enums {
  private Enums() {}

  static List<Obj> constants(Vm vm, String type) {
    if (!vm.classes().load(type).isEnum()) {
      throw new Stop("a class that must be an enum is none");
    }
    Obj array = (Obj) vm.callStatic(new Call(type, "values", "()[L" + type + ";", List.of()));
    return array.parts().stream().map(Obj.class::cast).toList();
  }

  static Term same(Obj a, Obj b) {
    return a.data().equals(b.data()) ? Logic.equal(a.term(1), b.term(1)) : Logic.FALSE;
  }

  /** Returns plain data with a constant for each {@link Values#someConstant}, by cases. */
  static Value resolve(Vm vm, Value value) {
    if (!(value instanceof Obj object) || object.isPermanent()) {
      return value;
    }
    if (object.is(Kind.ENUM)) {
      List<Obj> constants = constants(vm, (String) object.data());
      // A true ordinal is its own remainder, and a symbol for it has no range.
      Term ordinal = Ints.mod(object.term(1), Ints.of(constants.size()));
      return constants.get(
          vm.path().choose(ordinal, constants.size(), "an enum has no such constant"));
    }
    List<Value> parts = object.parts().stream().map(part -> resolve(vm, part)).toList();
    return parts.equals(object.parts())
        ? object
        : new Obj(object.kind(), object.type(), object.data(), parts, null);
  }
}
