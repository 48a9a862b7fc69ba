package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;

/** Models of the JDK's plain classes: Object, enums, boxes, Optional, Objects and Math. */
final class JdkCalls {
  private JdkCalls() {}

  static Obj classOf(Type type) {
    return Obj.value(Kind.CLASS, "java/lang/Class", type);
  }

  static Value constant(FieldInsnNode field) {
    Optional<Type> primitive = Boxing.primitiveOf(field.owner);
    if (field.name.equals("TYPE") && primitive.isPresent()) {
      return classOf(primitive.get());
    }
    if (field.owner.equals(Values.BOOLEAN)) {
      return Values.box(Values.BOOLEAN, Leaf.of(Logic.of(field.name.equals("TRUE"))));
    }
    throw new Stop("the prover has no model of the field " + field.name);
  }

  static Value callStatic(Vm vm, Call call) {
    boolean primitives = call.arguments().stream().allMatch(Leaf.class::isInstance);
    if (Boxing.primitiveOf(call.owner()).isPresent()
        && primitives
        && call.shape().equals("valueOf/1")) {
      return Values.box(call.owner(), (Leaf) call.arguments().get(0));
    }
    if (primitives
        && (call.owner().equals("java/lang/Math")
            || (call.owner().matches("java/lang/(Integer|Long)")
                && call.name().matches("min|max|sum")))) {
      return math(vm.path(), call);
    }
    return switch (call.owner() + "." + call.shape()) {
      case "java/lang/Integer.compare/2", "java/lang/Long.compare/2" ->
          Arithmetic.compare(call.term(0), call.term(1));
      case "java/lang/Integer.signum/1", "java/lang/Long.signum/1" ->
          Arithmetic.compare(call.term(0), Ints.ZERO);
      case "java/util/Objects.equals/2" -> Leaf.of(Equality.of(vm, call.object(0), call.object(1)));
      case "java/util/Objects.isNull/1" -> Leaf.of(Logic.of(call.object(0).is(Kind.NULL)));
      case "java/util/Objects.nonNull/1" -> Leaf.of(Logic.of(!call.object(0).is(Kind.NULL)));
      case "java/util/Objects.requireNonNull/1", "java/util/Objects.requireNonNull/2" ->
          present(call.object(0));
      case "java/util/Objects.requireNonNullElse/2" ->
          present(call.object(call.object(0).is(Kind.NULL) ? 1 : 0));
      case "java/util/Optional.empty/0" -> Values.optional();
      case "java/util/Optional.of/1" -> Values.optional(present(call.object(0)));
      case "java/util/Optional.ofNullable/1" -> ofNullable(call.object(0));
      case "java/util/function/Function.identity/0",
          "java/util/function/UnaryOperator.identity/0" ->
          FunctionCalls.chain(call.owner());
      default -> {
        if (call.owner().equals("java/util/List") && call.name().matches("of|copyOf")) {
          yield ListCalls.of(vm, call);
        }
        if (call.owner().matches("java/util/(Set|Map|EnumSet|Collections)")) {
          yield TableFactories.callStatic(vm, call);
        }
        throw call.unknown();
      }
    };
  }

  private static Value math(SymbolicPath path, Call call) {
    Leaf.Width width =
        call.descriptor().endsWith("J")
            ? Leaf.Width.LONG
            : call.arguments().stream().anyMatch(Value::isCount)
                ? Leaf.Width.COUNT
                : Leaf.Width.INT;
    Term exact =
        switch (call.shape()) {
          case "min/2" -> call.term(path.decide(Ints.less(call.term(0), call.term(1))) ? 0 : 1);
          case "max/2" -> call.term(path.decide(Ints.less(call.term(0), call.term(1))) ? 1 : 0);
          case "sum/2", "addExact/2" -> Ints.plus(call.term(0), call.term(1));
          case "subtractExact/2" -> Ints.minus(call.term(0), call.term(1));
          case "multiplyExact/2" -> Ints.times(call.term(0), call.term(1));
          case "incrementExact/1" -> Ints.plus(call.term(0), Ints.ONE);
          case "decrementExact/1" -> Ints.minus(call.term(0), Ints.ONE);
          case "negateExact/1" -> Ints.negate(call.term(0));
          case "toIntExact/1" -> call.term(0);
          case "abs/1", "absExact/1" ->
              path.decide(Ints.less(call.term(0), Ints.ZERO))
                  ? Ints.negate(call.term(0))
                  : call.term(0);
          case "floorMod/2", "floorDiv/2" -> {
            path.require(Ints.less(Ints.ZERO, call.term(1)), "a divisor may not be positive");
            yield call.name().equals("floorMod")
                ? Ints.mod(call.term(0), call.term(1))
                : Ints.div(call.term(0), call.term(1));
          }
          default -> throw call.unknown();
        };
    if (call.name().endsWith("Exact")) {
      path.require(Ints.within(exact, width.range()), "Math." + call.name() + " may overflow");
    }
    return Arithmetic.result(path, exact, width);
  }

  static Value call(Vm vm, Call call) {
    Obj self = call.object(0);
    if (call.name().equals("equals") && call.descriptor().equals(Equality.DESCRIPTOR)) {
      return Leaf.of(Equality.builtIn(vm, self, call.object(1)));
    }
    if (self.is(Kind.OPTIONAL)) {
      return optional(vm, self, call);
    }
    if (FunctionCalls.models(vm, call)) {
      return FunctionCalls.call(vm, call);
    }
    if (call.shape().equals("<init>/0") && !Classes.hasCode(call.owner())) {
      return Obj.NULL;
    }
    return switch (self.kind() + "." + call.shape()) {
      case "ENUM.<init>/2" -> {
        self.set(vm.path(), 0, call.arguments().get(1));
        self.set(vm.path(), 1, call.arguments().get(2));
        yield Obj.NULL;
      }
      case "ENUM.name/0" -> self.parts().get(0);
      case "ENUM.ordinal/0" -> self.parts().get(1);
      case "BOX.booleanValue/0", "BOX.charValue/0", "BOX.longValue/0" -> self.parts().get(0);
      case "BOX.intValue/0" ->
          self.parts().get(0).isCount()
              ? self.parts().get(0)
              : Arithmetic.result(vm.path(), self.term(0), Leaf.Width.INT);
      case "BOX.shortValue/0" ->
          Arithmetic.unary(vm.path(), Opcodes.I2S, (Leaf) self.parts().get(0));
      case "BOX.byteValue/0" ->
          Arithmetic.unary(vm.path(), Opcodes.I2B, (Leaf) self.parts().get(0));
      case "TEXT.hashCode/0" -> Leaf.of(self.data().hashCode());
      case "TEXT.length/0" -> Leaf.of(self.data().toString().length());
      case "ARRAY.clone/0" -> new Obj(Kind.ARRAY, self.type(), "", self.parts(), vm.path());
      // A check runs with assertions on.
      case "CLASS.desiredAssertionStatus/0" -> Leaf.of(Logic.TRUE);
      default -> throw call.unknown();
    };
  }

  private static Value optional(Vm vm, Obj self, Call call) {
    boolean empty = self.parts().isEmpty();
    if (call.name().matches("map|flatMap|filter|or")) {
      present(call.object(1));
    }
    return switch (call.shape()) {
      case "isPresent/0" -> Leaf.of(Logic.of(!empty));
      case "isEmpty/0" -> Leaf.of(Logic.of(empty));
      case "get/0", "orElseThrow/0", "orElseThrow/1" -> {
        if (empty) {
          throw new Stop("it may take the value of an empty Optional");
        }
        yield self.object(0);
      }
      case "orElse/1" -> empty ? call.object(1) : self.object(0);
      case "orElseGet/1" -> empty ? vm.apply(call.object(1), "get") : self.object(0);
      case "map/1" -> empty ? self : ofNullable(vm.apply(call.object(1), "apply", self.object(0)));
      case "flatMap/1" ->
          empty ? self : asOptional(vm, vm.apply(call.object(1), "apply", self.object(0)));
      case "or/1" -> empty ? asOptional(vm, vm.apply(call.object(1), "get")) : self;
      case "ifPresentOrElse/2" ->
          empty
              ? vm.apply(call.object(2), "run", Type.VOID_TYPE)
              : vm.apply(call.object(1), "accept", Type.VOID_TYPE, self.object(0));
      case "filter/1" ->
          empty
                  || vm.path()
                      .decide(
                          ((Leaf)
                                  vm.apply(
                                      call.object(1), "test", Type.BOOLEAN_TYPE, self.object(0)))
                              .truth())
              ? self
              : Values.optional();
      case "ifPresent/1" ->
          empty ? Obj.NULL : vm.apply(call.object(1), "accept", Type.VOID_TYPE, self.object(0));
      default -> throw call.unknown();
    };
  }

  private static Obj asOptional(Vm vm, Obj result) {
    Casts.check(vm.classes(), present(result), "java/util/Optional");
    return result;
  }

  private static Obj ofNullable(Obj value) {
    return value.is(Kind.NULL) ? Values.optional() : Values.optional(value);
  }

  static Obj present(Obj value) {
    if (value.is(Kind.NULL)) {
      throw new Stop("a value that must not be null may be");
    }
    return value;
  }

  /** Returns the value of an entry of the constant pool. */
  static Value constant(Object constant) {
    if (constant instanceof Integer number) {
      return Leaf.of(number);
    } else if (constant instanceof Long number) {
      return new Leaf(Ints.of(number), Leaf.Width.LONG);
    } else if (constant instanceof String text) {
      return Values.text(text);
    } else if (constant instanceof Type type) {
      return classOf(type);
    }
    throw new Stop("the prover has no model of the constant " + constant);
  }
}
