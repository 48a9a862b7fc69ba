package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.List;
import java.util.stream.IntStream;

/** Models {@code equals}. */
final class Equality {
  static final String DESCRIPTOR = "(Ljava/lang/Object;)Z";

  private Equality() {}

  /** Models {@code Objects.equals}, and {@code ==} on primitives. */
  static Term of(Vm vm, Value a, Value b) {
    if (a instanceof Leaf leaf) {
      return Logic.equal(leaf.term(), ((Leaf) b).term());
    }
    Obj object = (Obj) a;
    if (object.is(Kind.NULL)) {
      return Logic.of(((Obj) b).is(Kind.NULL));
    }
    // Objects.equals says true of one object, whatever its own equals would say.
    if (object.is(Kind.INSTANCE) && object.equals(b)) {
      return Logic.TRUE;
    }
    if (object.is(Kind.RECORD) && !Bootstraps.hasPlainEquality(vm.classes(), object.type())) {
      throw new Stop(
          "the record " + object.simpleName() + " has an equals or a hashCode of its own");
    }
    return ((Leaf) vm.ask(object, "equals", DESCRIPTOR, List.of(b))).truth();
  }

  static Term ofRecords(Vm vm, Obj a, Obj b) {
    requireComparable(a, b);
    return a.type().equals(b.type()) ? ofParts(vm, a, b) : Logic.FALSE;
  }

  /** Models the {@code equals} of an object that has no code of its own for it. */
  static Term builtIn(Vm vm, Obj a, Obj b) {
    requireComparable(a, b);
    if (a.kind() != b.kind()) {
      return Logic.FALSE;
    }
    return switch (a.kind()) {
      case TEXT, CLASS -> Logic.of(a.data().equals(b.data()));
      case ENUM -> Enums.same(a, b);
      case INSTANCE, ARRAY -> Logic.of(a.equals(b));
      case BOX, RECORD -> ofRecords(vm, a, b);
      case BITS, RESIDUE, ELEMENT, ATOM, OPTIONAL, LIST -> ofParts(vm, a, b);
      default -> throw new Stop("the prover has no model of equals on a " + a.simpleName());
    };
  }

  /**
   * A type variable may stand for any class, so its values can be compared only with their like.
   */
  private static void requireComparable(Obj a, Obj b) {
    boolean userList = a.is(Kind.LIST) && !b.is(Kind.LIST) && !b.is(Kind.NULL);
    if (userList || (a.is(Kind.ATOM) != b.is(Kind.ATOM) && !b.is(Kind.NULL))) {
      throw new Stop("it compares values of different types");
    }
  }

  private static Term ofParts(Vm vm, Obj a, Obj b) {
    if (a.parts().size() != b.parts().size()) {
      return Logic.FALSE;
    }
    return Logic.and(
        IntStream.range(0, a.parts().size())
            .mapToObj(i -> of(vm, a.parts().get(i), b.parts().get(i)))
            .toList());
  }

  /** Flattens a value that is immutable, and whose {@code equals} is equality of content. */
  static FlatValue key(Vm vm, Value value) {
    requireKey(vm, value);
    return FlatValue.ofData(value);
  }

  private static void requireKey(Vm vm, Value value) {
    if (value instanceof Obj object && !object.is(Kind.ENUM)) {
      if (object.kind().hasIdentity()
          || (object.is(Kind.RECORD)
              && !Bootstraps.hasPlainEquality(vm.classes(), object.type()))) {
        throw new Stop(
            "a set, a map or a domain holds a "
                + object.simpleName()
                + ", which does not compare by content; use a plain record");
      }
      object.parts().forEach(part -> requireKey(vm, part));
    }
  }
}
