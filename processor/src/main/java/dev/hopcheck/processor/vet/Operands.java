package dev.hopcheck.processor.vet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What a call or a write takes off the stack. */
public final class Operands {
  private Operands() {}

  /** Returns the types of the receiver, if there is one, and of the arguments. */
  public static List<Type> of(MethodInsnNode call) {
    List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
    if (call.getOpcode() != Opcodes.INVOKESTATIC) {
      types.add(0, Type.getObjectType(call.owner));
    }
    return types;
  }

  /** Returns those of a constructor's writes to fields that surely go to its own object. */
  public static Set<AbstractInsnNode> onItself(Code constructor, List<AbstractInsnNode> writes) {
    if (writes.isEmpty()) {
      return Set.of();
    }
    Flow flow = new Flow(constructor);
    return writes.stream()
        .filter(write -> flow.sources(write, 1).equals(flow.parameters.subList(0, 1)))
        .collect(Collectors.toSet());
  }

  /** Returns the positions of the operands that a call with these effects changes. */
  public static List<Integer> changed(MethodInsnNode call, Set<Effect> effects) {
    List<Type> types = of(call);
    List<Integer> changed = new ArrayList<>();
    if (effects.contains(Effect.WRITES) || effects.contains(Effect.ADVANCES)) {
      changed.add(0);
    }
    if (effects.contains(Effect.ALTERS)) {
      changed.add(1);
    }
    for (int i = types.size() - 1; i > 0 && effects.contains(Effect.FILLS); i--) {
      if (types.get(i).getSort() == Type.ARRAY || types.get(i).equals(Type.getType(Object.class))) {
        changed.add(i);
        break;
      }
    }
    return changed;
  }
}
