package dev.hopcheck.processor.load;

import dev.hopcheck.internal.guard.Guards;
import dev.hopcheck.processor.vet.Code;
import dev.hopcheck.processor.vet.Hierarchy;
import dev.hopcheck.processor.vet.Operands;
import dev.hopcheck.processor.vet.Policy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Puts calls of {@link Guards} into one method. */
final class Instrumenter {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String EQUALS = "equals(Ljava/lang/Object;)Z";
  private static final String HASH_CODE = "hashCode()I";

  private final Hierarchy classes;
  private final Policy policy;
  private final ClassNode type;
  private final MethodNode method;
  private final Type self;
  private final String hashing;

  private Instrumenter(Hierarchy classes, ClassNode type, MethodNode method) {
    this.classes = classes;
    this.policy = new Policy(classes);
    this.type = type;
    this.method = method;
    this.self = Type.getObjectType(type.name);
    boolean keepsNothing =
        Stream.of(method.instructions.toArray()).noneMatch(i -> i.getOpcode() == Opcodes.PUTFIELD);
    this.hashing = is(method, HASH_CODE) && keepsNothing ? "mixed" : "hashed";
  }

  /** The class must have been read with its frames expanded. */
  static byte[] guard(ClassNode type, Hierarchy classes) {
    // The compiler's own JVM has no preview features, and would refuse a class marked for them.
    type.version &= 0xFFFF;
    Map<AbstractInsnNode, String> lambdas = LambdaNames.in(type);
    // The list grows as method references get bodies.
    for (int i = 0; i < type.methods.size(); i++) {
      if (type.methods.get(i).instructions.size() > 0) {
        new Instrumenter(classes, type, type.methods.get(i)).guardMethod();
      }
    }
    LambdaNames.announce(type, lambdas);
    MissingOverrides.guard(type, classes);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static boolean is(MethodNode method, String signature) {
    return signature.equals(method.name + method.desc);
  }

  private void guardMethod() {
    boolean initialiser = method.name.equals("<clinit>");
    Set<AbstractInsnNode> early = earlyWrites();
    Set<LabelNode> passed = new HashSet<>();
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      int opcode = instruction.getOpcode();
      if (instruction instanceof LabelNode label) {
        passed.add(label);
      } else if (early.contains(instruction)) {
        continue;
      }

      GuardCode before = guardOf(instruction);
      if (Jumps.targets(instruction).stream().anyMatch(passed::contains)) {
        before.call(opcode == Opcodes.GOTO ? "turn" : "loop");
      }
      if (initialiser && opcode == Opcodes.RETURN) {
        before.push(self).call("endInitialiser");
      }
      method.instructions.insertBefore(instruction, before.list);
    }
    Handlers.guard(method, self);
    GuardCode entry = new GuardCode();
    method.instructions.insert(
        (initialiser ? entry.push(self).call("beginInitialiser") : entry.call("loop")).list);
  }

  /** Until a constructor has called super(), its object cannot be handed to a guard, and is new. */
  private Set<AbstractInsnNode> earlyWrites() {
    if (!method.name.equals("<init>")) {
      return Set.of();
    }
    List<AbstractInsnNode> writes = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call && callsSuper(call)) {
        break;
      }
      if (instruction.getOpcode() == Opcodes.PUTFIELD) {
        writes.add(instruction);
      }
    }
    return Operands.onItself(new Code(type, method), writes);
  }

  private boolean callsSuper(MethodInsnNode call) {
    return call.name.equals("<init>")
        && (call.owner.equals(type.superName) || call.owner.equals(type.name));
  }

  private GuardCode guardOf(AbstractInsnNode instruction) {
    GuardCode code = new GuardCode();
    Optional<String> objection = policy.objection(type, instruction);
    if (objection.isPresent()) {
      return code.push(objection.get()).call("forbid");
    }
    if (instruction instanceof MethodInsnNode call) {
      guardsOf(call).ifPresent(guards -> guards.insertInto(method.instructions));
      return code;
    }
    if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      return guardOfDynamic(dynamic);
    }
    return switch (instruction.getOpcode()) {
      case Opcodes.IF_ACMPEQ, Opcodes.IF_ACMPNE ->
          isShortcut(instruction)
              ? code.op(Opcodes.POP2).local(0).local(0).local(1).call("shortcut")
              : code.op(Opcodes.DUP2).call("compare");
      case Opcodes.INSTANCEOF -> code.op(Opcodes.DUP).call("classified");
      case Opcodes.CHECKCAST ->
          code.op(Opcodes.DUP)
              .push(((TypeInsnNode) instruction).desc.replace('/', '.'))
              .call("cast");
      case Opcodes.PUTSTATIC -> assignment((FieldInsnNode) instruction);
      case Opcodes.PUTFIELD -> write(OBJECT, Type.getType(((FieldInsnNode) instruction).desc));
      case Opcodes.AASTORE -> write(OBJECT, Type.INT_TYPE, OBJECT);
      case Opcodes.LASTORE -> write(OBJECT, Type.INT_TYPE, Type.LONG_TYPE);
      case Opcodes.FASTORE -> write(OBJECT, Type.INT_TYPE, Type.FLOAT_TYPE);
      case Opcodes.DASTORE -> write(OBJECT, Type.INT_TYPE, Type.DOUBLE_TYPE);
      case Opcodes.IASTORE, Opcodes.BASTORE, Opcodes.CASTORE, Opcodes.SASTORE ->
          write(OBJECT, Type.INT_TYPE, Type.INT_TYPE);
      default -> code;
    };
  }

  private Optional<CallGuards> guardsOf(MethodInsnNode call) {
    return policy
        .effects(call)
        .map(effects -> new CallGuards(call, effects, self, method.maxLocals, hashing))
        .filter(CallGuards::needed);
  }

  private GuardCode guardOfDynamic(InvokeDynamicInsnNode dynamic) {
    GuardCode code = new GuardCode();
    Optional<MethodInsnNode> call = Policy.referenced(dynamic);
    if (call.isPresent() && guardsOf(call.get()).isPresent()) {
      Bridges.add(type, dynamic, call.get(), new Code(type, method).site(dynamic).line());
    }
    boolean concatenates = dynamic.name.startsWith("makeConcat") && call.isEmpty();
    if (concatenates || dynamic.bsm.getName().equals("typeSwitch")) {
      List<Type> operands = List.of(Type.getArgumentTypes(dynamic.desc));
      code.save(operands, method.maxLocals);
      for (int i = 0; i < operands.size(); i++) {
        if (operands.get(i).getSort() >= Type.ARRAY) {
          code.load(i).call(concatenates ? "printed" : "classified");
        }
      }
      code.restore();
    }
    return code;
  }

  /** Returns whether this is {@code this == other} in a record's {@code equals}. */
  private boolean isShortcut(AbstractInsnNode comparison) {
    return is(method, EQUALS)
        && type.superName.equals("java/lang/Record")
        && comparison.getPrevious() instanceof VarInsnNode second
        && second.getPrevious() instanceof VarInsnNode first
        && first.getOpcode() == Opcodes.ALOAD
        && second.getOpcode() == Opcodes.ALOAD
        && first.var + second.var == 1;
  }

  private GuardCode assignment(FieldInsnNode field) {
    String owner = classes.declaring(field).map(one -> one.name).orElse(field.owner);
    return new GuardCode()
        .push(owner.replace('/', '.'))
        .push(classes.describe(field))
        .push(self)
        .call("assigning");
  }

  private GuardCode write(Type... operands) {
    return new GuardCode()
        .save(List.of(operands), method.maxLocals)
        .load(0)
        .push(self)
        .call("writing")
        .restore();
  }
}
