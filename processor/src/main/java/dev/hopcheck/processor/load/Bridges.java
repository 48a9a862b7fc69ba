package dev.hopcheck.processor.load;

import dev.hopcheck.processor.vet.Operands;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns a method reference into a lambda, whose body can be guarded like any other. */
final class Bridges {
  private Bridges() {}

  /** Adds a method to the class that makes the call, and points the reference at that. */
  static void add(ClassNode type, InvokeDynamicInsnNode reference, MethodInsnNode call, int line) {
    boolean constructs = call.name.equals("<init>");
    List<Type> parameters = Operands.of(call);
    Type result = constructs ? parameters.remove(0) : Type.getReturnType(call.desc);
    // The types of captured values have to match exactly.
    Type[] captured = Type.getArgumentTypes(reference.desc);
    for (int i = 0; i < captured.length; i++) {
      parameters.set(i, captured[i]);
    }
    MethodNode bridge =
        new MethodNode(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
            "lambda$guarded$" + type.methods.size(),
            Type.getMethodDescriptor(result, parameters.toArray(Type[]::new)),
            null,
            null);
    if (line >= 0) {
      Label start = new Label();
      bridge.visitLabel(start);
      bridge.visitLineNumber(line, start);
    }
    if (constructs) {
      bridge.visitTypeInsn(Opcodes.NEW, call.owner);
      bridge.visitInsn(Opcodes.DUP);
    }
    for (Type parameter : parameters) {
      bridge.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), bridge.maxLocals);
      bridge.maxLocals += parameter.getSize();
    }
    bridge.instructions.add(call);
    bridge.visitInsn(result.getOpcode(Opcodes.IRETURN));
    type.methods.add(bridge);
    boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
    reference.bsmArgs[1] =
        new Handle(Opcodes.H_INVOKESTATIC, type.name, bridge.name, bridge.desc, inInterface);
  }
}
