package dev.hopcheck.processor.load;

import dev.hopcheck.processor.vet.Code;
import dev.hopcheck.processor.vet.Hierarchy;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Guards the methods that a class should have written itself. The JDK calls them where no guard
 * stands, and would get an identity hash.
 */
final class MissingOverrides {
  private static final String EQUALS = "(Ljava/lang/Object;)Z";
  private static final String TO_STRING = "()Ljava/lang/String;";

  private MissingOverrides() {}

  static void guard(ClassNode type, Hierarchy classes) {
    if ((type.access & Opcodes.ACC_INTERFACE) != 0) {
      return;
    }
    if (declared(type, "equals", EQUALS).filter(one -> !isImplicit(one)).isPresent()) {
      if (comesFromObject(type, "hashCode", "()I", classes)) {
        override(type, "hashCode", "()I", Opcodes.IRETURN, guardOfThis("unhashable"));
      } else if (type.fields.stream()
          .anyMatch(one -> (one.access & Opcodes.ACC_STATIC) == 0 && one.desc.startsWith("["))) {
        // The hash code that the compiler writes for a record takes an array by its identity.
        declared(type, "hashCode", "()I")
            .filter(MissingOverrides::isImplicit)
            .ifPresent(method -> method.instructions.insert(guardOfThis("unhashable")));
      }
    }
    if (classes.ancestors(type.name).contains("java/lang/CharSequence")
        && comesFromObject(type, "toString", TO_STRING, classes)) {
      override(type, "toString", TO_STRING, Opcodes.ARETURN, guardOfThis("printedByDefault"));
    }
  }

  private static Optional<MethodNode> declared(ClassNode type, String name, String descriptor) {
    return type.methods.stream()
        .filter(one -> one.name.equals(name) && one.desc.equals(descriptor))
        .filter(one -> (one.access & Opcodes.ACC_ABSTRACT) == 0)
        .findFirst();
  }

  /** Returns whether this is a record's method as the compiler writes it. */
  private static boolean isImplicit(MethodNode method) {
    return Stream.of(method.instructions.toArray())
        .anyMatch(
            one ->
                one instanceof InvokeDynamicInsnNode dynamic
                    && dynamic.bsm.getOwner().equals("java/lang/runtime/ObjectMethods"));
  }

  /** Returns whether no class between this one and {@link Object} declares the method. */
  private static boolean comesFromObject(
      ClassNode type, String name, String descriptor, Hierarchy classes) {
    for (Code code : classes.resolve(type.name, name, descriptor)) {
      if ((code.owner().access & Opcodes.ACC_INTERFACE) == 0) {
        return false;
      }
    }
    try {
      String root = classes.foreignRoot(type.name).replace('/', '.');
      return Class.forName(root, false, ClassLoader.getPlatformClassLoader())
              .getMethod(name)
              .getDeclaringClass()
          == Object.class;
    } catch (ClassNotFoundException | NoSuchMethodException missing) {
      // The class will not load either.
      return false;
    }
  }

  private static InsnList guardOfThis(String guard) {
    return new GuardCode().local(0).call(guard).list;
  }

  /** Adds a method that runs the guard first. */
  private static void override(
      ClassNode type, String name, String descriptor, int returning, InsnList guard) {
    MethodNode method = new MethodNode(Opcodes.ACC_PUBLIC, name, descriptor, null, null);
    method.instructions.add(guard);
    if (returning == Opcodes.IRETURN) {
      // Outside a game nothing is refused, and one hash code for all suits any equals.
      method.visitInsn(Opcodes.ICONST_0);
    } else {
      method.visitVarInsn(Opcodes.ALOAD, 0);
      method.visitMethodInsn(Opcodes.INVOKESPECIAL, type.superName, name, descriptor, false);
    }
    method.visitInsn(returning);
    type.methods.add(method);
  }
}
