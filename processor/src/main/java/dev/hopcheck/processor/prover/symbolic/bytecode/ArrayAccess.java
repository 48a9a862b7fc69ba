package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Sequence;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.Collections;
import org.objectweb.asm.Type;

/** The instructions on arrays, which are held element by element or as {@link Sequences}. */
final class ArrayAccess {
  private static final int LONGEST = 256;

  private ArrayAccess() {}

  static Obj make(SymbolicPath path, String type, Term length) {
    if (type.equals("[L" + Values.BITS + ";")
        && !Ints.isConstant(length)
        && (path.world().hasListDomain() || !path.proves(Ints.atMost(length, Ints.of(LONGEST))))) {
      path.require(Ints.atMost(Ints.ZERO, length), "an array's length may be negative");
      return new Sequence(Ints.ZERO, length, Ints.ZERO, BitStrings.EMPTY).make(type, path);
    }
    int count =
        path.choose(
            length,
            LONGEST + 1,
            "an array's length is not small and fixed; use Bits, a Map or Sample.function");
    Value zero = Boxing.zero(Type.getType(type.substring(1)));
    return new Obj(Kind.ARRAY, type, "", Collections.nCopies(count, zero), path);
  }

  static Term length(SymbolicPath path, Obj array) {
    if (!array.is(Kind.SEQUENCE)) {
      return Ints.of(array.parts().size());
    }
    Sequence content = Sequences.read(path, array);
    return Ints.plus(content.count(), content.nulls());
  }

  static Value load(SymbolicPath path, Obj array, Term index) {
    return array.is(Kind.SEQUENCE)
        ? Sequences.get(path, array, index)
        : array.parts().get(position(path, array, index));
  }

  static void store(Vm vm, Obj array, Term index, Value value) {
    if (array.is(Kind.SEQUENCE)) {
      Sequences.set(vm.path(), array, index, (Obj) value);
      return;
    }
    Type element = Type.getType(array.type().substring(1));
    if (value instanceof Obj object) {
      Casts.check(vm.classes(), object, element.getInternalName());
    }
    array.set(vm.path(), position(vm.path(), array, index), Boxing.store(value, element));
  }

  private static int position(SymbolicPath path, Obj array, Term index) {
    return path.choose(index, array.parts().size(), "an index may lie outside its array");
  }
}
