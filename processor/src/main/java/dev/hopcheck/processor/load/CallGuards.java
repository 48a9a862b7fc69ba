package dev.hopcheck.processor.load;

import dev.hopcheck.processor.vet.Effect;
import dev.hopcheck.processor.vet.Operands;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;

/** The guards around one call of the JDK, by its {@link Effect}s. */
final class CallGuards {
  private static final Set<String> UNORDERED =
      Set.of("java/lang/Iterable", "java/util/Collection", "java/util/Set", "java/util/Map");

  private final MethodInsnNode call;
  private final Set<Effect> effects;
  private final List<Type> operands;
  private final Type caller;
  private final GuardCode before;
  private final GuardCode after;
  private boolean needed;

  /**
   * Works out the guards.
   *
   * @param free the first local that the method does not use
   * @param hashing the guard for a value that is hashed
   */
  CallGuards(MethodInsnNode call, Set<Effect> effects, Type caller, int free, String hashing) {
    this.call = call;
    this.effects = effects;
    this.operands = Operands.of(call);
    this.caller = caller;
    this.before = new GuardCode().save(operands, free);
    this.after = before.sequel();
    // No guard may see an object before its constructor has run.
    for (int i = call.name.equals("<init>") ? 1 : 0; i < operands.size(); i++) {
      if (operands.get(i).getSort() >= Type.ARRAY) {
        guardOperand(i, hashing);
      }
    }
    guardSearch();
    guardWrites();
    guardResult();
  }

  boolean needed() {
    return needed;
  }

  void insertInto(InsnList code) {
    if (needed) {
      code.insertBefore(call, before.restore().list);
      code.insert(call, after.list);
    }
  }

  private void guardOperand(int position, String hashing) {
    String type = operands.get(position).getInternalName();
    boolean receiver = position == 0 && call.getOpcode() != Opcodes.INVOKESTATIC;
    boolean ofSuper = receiver && call.getOpcode() == Opcodes.INVOKESPECIAL;
    if (has(Effect.HASHES)) {
      if (ofSuper) {
        // Object's own hashCode, or one that might as well be.
        guard(before.push(Type.getType(Object.class)), hashing);
      } else {
        guardValue(position, receiver, hashing);
      }
    }
    if (has(Effect.PRINTS)) {
      if (ofSuper && call.owner.equals("java/lang/Object")) {
        guard(before.load(position), "printedByDefault");
      } else if (!type.startsWith("java/lang/String")
          && !(call.name.equals("<init>") && type.endsWith("Throwable"))) {
        guardValue(position, receiver, "printed");
      }
    }
    if (has(Effect.FORMATS) && type.equals("java/lang/String")) {
      guard(before.load(position), "formatted");
    }
    if (has(Effect.CASES)) {
      guard(before.load(position).push(call.name.equals("toUpperCase") ? 1 : 0), "cased");
    }
    if (has(Effect.COMPARES)) {
      guard(before.load(position), "equated");
    }
    if (has(Effect.CLASSIFIES) && position == operands.size() - 1) {
      guard(before.load(position), "classified");
    }
    boolean orderFree = has(Effect.SEARCHES) || has(Effect.COPIES) || has(Effect.VIEWS);
    if (receiver ? has(Effect.ITERATES) : UNORDERED.contains(type) && !orderFree) {
      guard(before.load(position), "iterated");
    }
    if (has(Effect.MEASURES)) {
      guard(before.load(position).push(caller), "measured");
    }
    if (has(Effect.KEEPS)
        || type.startsWith("java/util/function/")
        || type.equals("java/util/Comparator")) {
      guard(before.load(position).push(caller), "captured");
    }
  }

  private void guardValue(int position, boolean receiver, String guard) {
    if (operands.get(position).getSort() == Type.ARRAY && !receiver) {
      guard(before.load(position).push(has(Effect.DEEP) ? 1 : 0), guard + "Each");
    } else {
      guard(before.load(position), guard);
    }
  }

  private void guardSearch() {
    if (has(Effect.SEARCHES)) {
      guard(before.load(0).load(1), "searched");
    }
    if (has(Effect.PICKS)) {
      guard(before.load(0).load(1), "picked");
    }
  }

  private void guardWrites() {
    for (int position : Operands.changed(call, effects)) {
      guard(before.load(position).push(caller), "writing");
    }
    if (has(Effect.WRITES)) {
      guard(after.load(0).push(caller), "written");
    }
    if (has(Effect.COLLECTS)
        && operands.stream()
            .anyMatch(type -> type.getClassName().matches(".*\\.(function\\..*|Collector)"))) {
      guard(after.op(Opcodes.ACONST_NULL).push(caller), "written");
    }
  }

  private void guardResult() {
    if (has(Effect.VIEWS)) {
      guard(after.op(Opcodes.DUP).load(0), "viewed");
    }
    if (has(Effect.STREAMS)) {
      guard(after.load(0), "streamed");
    }
    if (has(Effect.COPIES)) {
      boolean returned = Type.getReturnType(call.desc).getSort() == Type.OBJECT;
      GuardCode target = returned ? after.op(Opcodes.DUP) : after.load(0);
      guard(target.load(operands.size() - 1), "copied");
    }
  }

  private boolean has(Effect effect) {
    return effects.contains(effect);
  }

  private void guard(GuardCode code, String guard) {
    code.call(guard);
    needed = true;
  }
}
