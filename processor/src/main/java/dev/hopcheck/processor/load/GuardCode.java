package dev.hopcheck.processor.load;

import dev.hopcheck.internal.guard.Guards;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Writes straight-line code that calls {@link Guards}, and so needs no stack map frame. */
final class GuardCode {
  private static final Map<String, String> DESCRIPTORS =
      Stream.of(Guards.class.getDeclaredMethods())
          .collect(Collectors.toMap(Method::getName, Type::getMethodDescriptor));

  final InsnList list = new InsnList();
  private final List<Type> saved = new ArrayList<>();
  private final List<Integer> locals = new ArrayList<>();

  /** Moves values of these types from the stack into locals, from the first free one on. */
  GuardCode save(List<Type> types, int free) {
    int local = free;
    for (Type type : types) {
      saved.add(type);
      locals.add(local);
      list.insert(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), local));
      local += type.getSize();
    }
    return this;
  }

  /** Returns a new piece of code that can load the same saved values. */
  GuardCode sequel() {
    GuardCode sequel = new GuardCode();
    sequel.saved.addAll(saved);
    sequel.locals.addAll(locals);
    return sequel;
  }

  GuardCode load(int position) {
    list.add(new VarInsnNode(saved.get(position).getOpcode(Opcodes.ILOAD), locals.get(position)));
    return this;
  }

  GuardCode restore() {
    for (int i = 0; i < saved.size(); i++) {
      load(i);
    }
    return this;
  }

  /** Loads a reference from one of the method's own locals. */
  GuardCode local(int index) {
    list.add(new VarInsnNode(Opcodes.ALOAD, index));
    return this;
  }

  GuardCode op(int opcode) {
    list.add(new InsnNode(opcode));
    return this;
  }

  GuardCode push(Object constant) {
    list.add(new LdcInsnNode(constant));
    return this;
  }

  GuardCode call(String guard) {
    list.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            Type.getInternalName(Guards.class),
            guard,
            DESCRIPTORS.get(guard)));
    return this;
  }
}
