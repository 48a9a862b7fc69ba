package dev.hopcheck.processor.load;

import dev.hopcheck.internal.guard.Guards;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Puts calls of {@link Guards} into a class. None of them changes a stack map frame. */
final class Instrumenter {
  private static final String GUARDS = Type.getInternalName(Guards.class);

  private Instrumenter() {}

  static byte[] guard(byte[] original) {
    ClassNode type = new ClassNode();
    new ClassReader(original).accept(type, 0);
    for (MethodNode method : type.methods) {
      if (method.instructions.size() > 0) {
        guard(type, method);
        method.maxStack += 2;
      }
    }
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static void guard(ClassNode type, MethodNode method) {
    InsnList code = method.instructions;
    boolean initialiser = method.name.equals("<clinit>");
    Set<LabelNode> passed = new HashSet<>();
    for (AbstractInsnNode instruction : code.toArray()) {
      int opcode = instruction.getOpcode();
      if (instruction instanceof LabelNode label) {
        passed.add(label);
      } else if (Jumps.targets(instruction).stream().anyMatch(passed::contains)) {
        code.insertBefore(instruction, call("loop", "()V"));
      }
      if (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE) {
        code.insertBefore(instruction, new InsnNode(Opcodes.DUP2));
        code.insertBefore(instruction, call("compare", "(Ljava/lang/Object;Ljava/lang/Object;)V"));
      }
      if (initialiser && opcode == Opcodes.RETURN) {
        code.insertBefore(instruction, new LdcInsnNode(Type.getObjectType(type.name)));
        code.insertBefore(instruction, call("endInitialiser", "(Ljava/lang/Class;)V"));
      }
    }
    if (initialiser) {
      code.insert(call("beginInitialiser", "()V"));
    }
  }

  private static MethodInsnNode call(String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, GUARDS, name, descriptor, false);
  }
}
