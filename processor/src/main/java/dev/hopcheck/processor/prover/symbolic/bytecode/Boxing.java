package dev.hopcheck.processor.prover.symbolic.bytecode;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Type;

/** Moves values between primitive types and their boxes. */
public final class Boxing {
  private static final Map<Type, String> BOXES =
      Map.of(
          Type.BOOLEAN_TYPE, Values.BOOLEAN,
          Type.BYTE_TYPE, "java/lang/Byte",
          Type.SHORT_TYPE, "java/lang/Short",
          Type.CHAR_TYPE, "java/lang/Character",
          Type.INT_TYPE, Values.INTEGER,
          Type.LONG_TYPE, "java/lang/Long");

  private Boxing() {}

  static Optional<Type> primitiveOf(String box) {
    return BOXES.keySet().stream().filter(type -> box.equals(BOXES.get(type))).findFirst();
  }

  static Value zero(Type type) {
    return type.getSort() >= Type.ARRAY ? Obj.NULL : store(Leaf.of(0), type);
  }

  /** Returns the value as a variable of this type holds it. */
  static Value store(Value value, Type type) {
    if (!(value instanceof Leaf leaf)) {
      return value;
    }
    if (!BOXES.containsKey(type)) {
      throw new Stop("the prover has no model of floating-point numbers");
    }
    if (leaf.isCount()) {
      if (!type.equals(Type.INT_TYPE)) {
        throw new Stop("it needs a number of queries to be an int");
      }
      return leaf;
    }
    Leaf.Width width =
        type.equals(Type.BOOLEAN_TYPE)
            ? Leaf.Width.BOOLEAN
            : type.equals(Type.LONG_TYPE) ? Leaf.Width.LONG : Leaf.Width.INT;
    return new Leaf(leaf.term(), width);
  }

  private static boolean widens(Type from, Type to) {
    return !from.equals(Type.BOOLEAN_TYPE)
        && to.getSort() >= Type.SHORT
        && from.getSort() < to.getSort()
        && !(from.equals(Type.CHAR_TYPE) && to.equals(Type.SHORT_TYPE));
  }

  /** Boxes, unboxes or widens a value of one type for a variable of another. */
  public static Value convert(Value value, Type from, Type to) {
    if (to.equals(Type.VOID_TYPE)) {
      return Obj.NULL;
    }
    if (to.getSort() >= Type.ARRAY) {
      return value instanceof Leaf leaf ? Values.box(requireNonNull(BOXES.get(from)), leaf) : value;
    }
    if (value instanceof Obj box
        && primitiveOf(box.type()).filter(own -> own.equals(to) || widens(own, to)).isEmpty()) {
      throw new Stop("it may unbox null, or a value of another type");
    }
    return store(value instanceof Obj box ? box.parts().get(0) : value, to);
  }
}
