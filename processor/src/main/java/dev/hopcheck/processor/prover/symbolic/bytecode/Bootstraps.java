package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The uses that javac makes of {@code invokedynamic}. */
final class Bootstraps {
  private static final String OBJECT_METHODS = "java/lang/runtime/ObjectMethods";

  private Bootstraps() {}

  static Value call(Vm vm, InvokeDynamicInsnNode site, List<Value> arguments) {
    if (site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
      return lambda(vm, site, arguments);
    }
    if (site.bsm.getOwner().equals(OBJECT_METHODS) && site.name.equals("equals")) {
      return Leaf.of(Equality.ofRecords(vm, (Obj) arguments.get(0), (Obj) arguments.get(1)));
    }
    if (site.bsm.getOwner().equals("java/lang/runtime/SwitchBootstraps")
        && arguments.get(0) instanceof Obj target) {
      if (target.is(Kind.NULL)) {
        return Leaf.of(-1);
      }
      int index = Ints.constant(((Leaf) arguments.get(1)).term()).intValue();
      while (index < site.bsmArgs.length && !fits(vm, site, target, site.bsmArgs[index])) {
        index++;
      }
      return Leaf.of(index);
    }
    throw new Stop("the prover has no model of hash codes, or of strings that are computed");
  }

  /** Returns whether the label of a switch takes the target, which is not null. */
  private static boolean fits(Vm vm, InvokeDynamicInsnNode site, Obj target, Object label) {
    if (label instanceof Type type) {
      return Casts.isInstance(vm.classes(), target, type.getInternalName());
    }
    boolean byName = site.bsm.getName().equals("enumSwitch");
    if (label instanceof String && target.is(byName ? Kind.ENUM : Kind.TEXT)) {
      return label.equals((byName ? target.object(0) : target).data());
    }
    if (label instanceof Integer number
        && target.type().matches("java/lang/(Integer|Short|Byte|Character)")) {
      return vm.path().decide(Logic.equal(target.term(0), Ints.of(number)));
    }
    throw new Stop("the prover has no model of this label of a switch");
  }

  private static Obj lambda(Vm vm, InvokeDynamicInsnNode site, List<Value> captured) {
    // Further types are bridges, and marker interfaces, which could override a default method.
    List<Type> signatures =
        Stream.concat(Stream.of(site.bsmArgs[0]), Stream.of(site.bsmArgs).skip(3))
            .filter(Type.class::isInstance)
            .map(Type.class::cast)
            .toList();
    if (signatures.stream().anyMatch(one -> one.getSort() != Type.METHOD)) {
      throw new Stop("the prover has no model of a lambda with several interfaces");
    }
    String type = Type.getReturnType(site.desc).getInternalName();
    vm.path().world().statics().initialiseIfItHasBodies(type);
    Vm.Closure closure =
        new Vm.Closure(
            site.name,
            signatures.stream().map(Type::getDescriptor).toList(),
            (Handle) site.bsmArgs[1],
            (Type) site.bsmArgs[2]);
    return new Obj(Kind.LAMBDA, type, closure, captured, null);
  }

  /** Returns whether a record has the {@code equals} and {@code hashCode} that javac writes. */
  static boolean hasPlainEquality(Classes classes, String record) {
    return record.equals(Values.GROUP)
        || (isGenerated(classes, record, "equals", Equality.DESCRIPTOR)
            && isGenerated(classes, record, "hashCode", "()I"));
  }

  private static boolean isGenerated(
      Classes classes, String record, String name, String descriptor) {
    return classes.declared(record, name, descriptor).stream()
        .flatMap(code -> Stream.of(code.method().instructions.toArray()))
        .anyMatch(
            one ->
                one instanceof InvokeDynamicInsnNode site
                    && site.bsm.getOwner().equals(OBJECT_METHODS));
  }
}
