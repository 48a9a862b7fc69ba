package dev.hopcheck.processor.prover.symbolic.bytecode;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.*;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * One running method. Nothing is ever thrown here: where Java might throw, the prover stops, so
 * exception handlers are never entered.
 */
final class Frame {

  private record Round(int forks, int opened) {}

  private final Vm vm;
  private final SymbolicPath path;
  private final MethodCode code;
  private final Map<Integer, Value> locals;
  private final OperandStack stack = new OperandStack();
  private final Map<Integer, Round> rounds = new HashMap<>();
  private final FrameStatus status = new FrameStatus();
  private final int forksAtEntry;
  private int line = -1;
  private int index;
  private IntPredicate pause = next -> false;

  /** The heads of the loops whose turns have been skipped. */
  private final Set<Integer> skipped = new HashSet<>();

  Frame(Vm vm, MethodCode code, Map<Integer, Value> locals) {
    this.vm = vm;
    this.path = vm.path();
    this.code = code;
    this.locals = new HashMap<>(locals);
    this.forksAtEntry = path.plainForks();
  }

  static Frame enter(Vm vm, MethodCode code, List<Value> arguments) {
    List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(code.method().desc)));
    if (!code.has(ACC_STATIC)) {
      types.add(0, Type.getObjectType(code.owner().name));
    }
    Map<Integer, Value> locals = new HashMap<>();
    int slot = 0;
    for (int i = 0; i < types.size(); i++) {
      locals.put(slot, Boxing.store(arguments.get(i), types.get(i)));
      slot += types.get(i).getSize();
    }
    return new Frame(vm, code, locals);
  }

  MethodCode code() {
    return code;
  }

  /** Returns the instruction that is running. */
  MethodCode.Point point() {
    return new MethodCode.Point(code, index);
  }

  Map<Integer, Value> locals() {
    return locals;
  }

  OperandStack stack() {
    return stack;
  }

  FrameStatus status() {
    return status;
  }

  void setLine(int number) {
    line = number;
  }

  int forksAtEntry() {
    return forksAtEntry;
  }

  Site site() {
    return new Site(code.owner().name.replace('/', '.'), line);
  }

  /** Returns whether the instruction that is running has a handler for the exception. */
  boolean catches(Class<? extends Throwable> exception) {
    InsnList instructions = code.method().instructions;
    return code.method().tryCatchBlocks.stream()
        .filter(
            block ->
                instructions.indexOf(block.start) <= index
                    && index < instructions.indexOf(block.end))
        .anyMatch(
            block ->
                block.type == null || vm.classes().load(block.type).isAssignableFrom(exception));
  }

  /**
   * Runs until it is before one of these instructions, and returns whether it is back where it
   * began.
   */
  boolean comesBack(int head, IntPredicate leaves) {
    pause = next -> next == head || leaves.test(next);
    Value unused = vm.run(this, head);
    return index == head && stack.isEmpty();
  }

  Value run(int from) {
    InsnList instructions = code.method().instructions;
    index = from;
    for (boolean first = true; ; first = false) {
      AbstractInsnNode instruction = instructions.get(index);
      int opcode = instruction.getOpcode();
      if (!first && pause.test(index)) {
        return Obj.NULL;
      }
      if (opcode == ALOAD && stack.isEmpty()) {
        TableScan.settle(
            vm, new MethodCode.Point(code, index), locals, ((VarInsnNode) instruction).var);
      }
      if (instruction instanceof LabelNode && !first) {

        MethodCode.Point point = new MethodCode.Point(code, index);
        if (path.world().isSummarised(point)) {
          if (!stack.isEmpty()) {
            throw new Stop("a loop of symbolic length stands inside an expression");
          }
          Loops.Arrival arrival = Loops.arrive(vm, point, locals, !rounds.containsKey(index));
          if (arrival instanceof Loops.Summarised summary) {
            return summary.result();
          } else if (arrival == Loops.Turns.SKIPPED) {
            skipped.add(index);
          } else if (arrival == Loops.Turns.PAUSED && status.meets(index)) {
            throw vm.pause();
          }
        }
      } else if (instruction instanceof LineNumberNode number) {
        line = number.line;
      } else if (opcode >= IRETURN && opcode <= RETURN) {
        return opcode == RETURN
            ? Obj.NULL
            : Boxing.store(stack.pop(), Type.getReturnType(code.method().desc));
      }
      path.world().tick();
      if (path.world().tracesLines() && opcode >= 0 && !code.has(ACC_BRIDGE)) {
        path.note(new PathEvent.Line(site()));
      }
      LabelNode target = opcode < 0 ? null : execute(instruction);
      int next = target == null ? index + 1 : instructions.indexOf(target);
      if (next <= index) {
        goRound(next);
      }
      index = next;
      if (status.pausesAfter(instruction, target != null)) {
        throw vm.pause();
      }
    }
  }

  private void goRound(int head) {
    path.show(new PathEvent.Repeats(code, head));
    if (skipped.contains(head)) {
      throw new Stop("a loop of symbolic length may go on after the turns that it counts");
    }
    Round last = rounds.getOrDefault(head, new Round(path.plainForks(), 0));
    int opened = last.opened() + (path.plainForks() > last.forks() ? 1 : 0);
    if (opened > Vm.MOST_UNROLLINGS) {
      throw path.world().summarise(new MethodCode.Point(code, head));
    }
    rounds.put(head, new Round(path.plainForks(), opened));
  }

  /** Returns where to jump, or null to go on. */
  private @Nullable LabelNode execute(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof JumpInsnNode jump) {
      return path.test(JumpConditions.of(opcode, stack, path), jump) ? jump.label : null;
    } else if (instruction instanceof TableSwitchInsnNode table) {
      return select(
          IntStream.rangeClosed(table.min, table.max).boxed().toList(), table.labels, table.dflt);
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      return select(lookup.keys, lookup.labels, lookup.dflt);
    } else if (instruction instanceof VarInsnNode variable) {
      if (opcode <= ALOAD) {
        stack.push(requireNonNull(locals.get(variable.var)));
      } else {
        locals.put(variable.var, stack.pop());
      }
    } else if (instruction instanceof IincInsnNode increment) {
      Leaf old = (Leaf) requireNonNull(locals.get(increment.var));
      locals.put(increment.var, Arithmetic.binary(path, IADD, old, Leaf.of(increment.incr)));
    } else if (instruction instanceof FieldInsnNode field) {
      access(field);
    } else if (instruction instanceof MethodInsnNode method) {
      invoke(method);
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      stack.push(Bootstraps.call(vm, dynamic, stack.pop(Type.getArgumentCount(dynamic.desc))));
    } else if (instruction instanceof TypeInsnNode type) {
      typed(opcode, type.desc);
    } else if (instruction instanceof IntInsnNode number) {
      stack.push(
          opcode == NEWARRAY
              ? ArrayAccess.make(
                  path, "[" + "ZCFDBSIJ".charAt(number.operand - T_BOOLEAN), popLength())
              : Leaf.of(number.operand));
    } else if (instruction instanceof LdcInsnNode constant) {
      stack.push(JdkCalls.constant(constant.cst));
    } else {
      plain(opcode);
    }
    return null;
  }

  private LabelNode select(List<Integer> keys, List<LabelNode> labels, LabelNode otherwise) {
    Term value = LargeCounts.observed(path, stack.popLeaf());
    for (int i = 0; i < keys.size(); i++) {
      if (path.decide(Logic.equal(value, Ints.of(keys.get(i))))) {
        return labels.get(i);
      }
    }
    return otherwise;
  }

  private void access(FieldInsnNode field) {
    int opcode = field.getOpcode();
    Value written =
        opcode == PUTFIELD || opcode == PUTSTATIC
            ? Boxing.store(stack.pop(), Type.getType(field.desc))
            : null;
    if (opcode == GETSTATIC) {
      stack.push(path.world().statics().read(field));
    } else if (opcode == PUTSTATIC) {
      path.world().statics().write(field, requireNonNull(written));
    } else if (written == null) {
      stack.push(present(stack.popObject()).parts().get(vm.classes().fieldIndex(field)));
    } else {
      Obj owner = present(stack.popObject());
      int part = vm.classes().fieldIndex(field);
      owner.set(path, part, LargeCounts.written(owner.parts().get(part), written));
    }
  }

  private void invoke(MethodInsnNode method) {
    Supplier<Value> paused = status.takeCallee();
    Value result = paused == null ? call(method) : paused.get();
    Type type = Type.getReturnType(method.desc);
    if (!type.equals(Type.VOID_TYPE)) {
      stack.push(Boxing.store(result, type));
    }
  }

  private Value call(MethodInsnNode method) {
    int opcode = method.getOpcode();
    List<Value> arguments =
        stack.pop(Type.getArgumentCount(method.desc) + (opcode == INVOKESTATIC ? 0 : 1));
    Call call = new Call(method.owner, method.name, method.desc, arguments);
    vm.enterBy(method.name.equals("<init>") ? FrameStatus.Entry.OTHER : FrameStatus.Entry.CALL);
    return opcode == INVOKESTATIC
        ? vm.callStatic(call)
        : opcode == INVOKESPECIAL ? vm.special(call) : vm.virtual(call);
  }

  private void typed(int opcode, String type) {
    switch (opcode) {
      case NEW -> stack.push(vm.allocate(type));
      case ANEWARRAY ->
          stack.push(
              ArrayAccess.make(path, "[" + Type.getObjectType(type).getDescriptor(), popLength()));
      case CHECKCAST -> Casts.check(vm.classes(), (Obj) stack.top(), type);
      default ->
          stack.push(Leaf.of(Logic.of(Casts.isInstance(vm.classes(), stack.popObject(), type))));
    }
  }

  private Term popLength() {
    return LargeCounts.asInt(path, stack.popLeaf()).term();
  }

  private void plain(int opcode) {
    switch (opcode) {
      case NOP -> {}
      case ACONST_NULL -> stack.push(Obj.NULL);
      case ICONST_M1, ICONST_0, ICONST_1, ICONST_2, ICONST_3, ICONST_4, ICONST_5 ->
          stack.push(Leaf.of(opcode - ICONST_0));
      case LCONST_0, LCONST_1 -> stack.push(JdkCalls.constant((long) (opcode - LCONST_0)));
      case IALOAD, LALOAD, AALOAD, BALOAD, CALOAD, SALOAD -> {
        Term index = LargeCounts.observed(path, stack.popLeaf());
        stack.push(ArrayAccess.load(path, present(stack.popObject()), index));
      }
      case IASTORE, LASTORE, AASTORE, BASTORE, CASTORE, SASTORE -> {
        Value value = stack.pop();
        Term index = LargeCounts.observed(path, stack.popLeaf());
        ArrayAccess.store(vm, present(stack.popObject()), index, value);
      }
      case ARRAYLENGTH -> stack.push(Leaf.of(ArrayAccess.length(path, present(stack.popObject()))));
      case POP, POP2 -> stack.drop(opcode == POP ? 1 : 2);
      case DUP, DUP_X1, DUP_X2 -> stack.duplicate(1, opcode - DUP);
      case DUP2, DUP2_X1, DUP2_X2 -> stack.duplicate(2, opcode - DUP2);
      case SWAP -> stack.swap();
      case INEG, LNEG, I2L, L2I, I2B, I2C, I2S ->
          stack.push(Arithmetic.unary(path, opcode, stack.popLeaf()));
      case IADD,
          LADD,
          ISUB,
          LSUB,
          IMUL,
          LMUL,
          IDIV,
          LDIV,
          IREM,
          LREM,
          ISHL,
          LSHL,
          ISHR,
          LSHR,
          IUSHR,
          LUSHR,
          IAND,
          LAND,
          IOR,
          LOR,
          IXOR,
          LXOR,
          LCMP -> {
        Leaf b = stack.popLeaf();
        stack.push(Arithmetic.binary(path, opcode, stack.popLeaf(), b));
      }
      case ATHROW -> throw new Stop("it may throw an exception");
      default -> throw unknown(opcode);
    }
  }

  private static Obj present(Obj object) {
    if (object.is(Kind.NULL)) {
      throw new Stop("it may follow a null reference");
    }
    return object;
  }

  static Stop unknown(int opcode) {
    return new Stop(
        "the prover has no model of "
            + switch (opcode) {
              case MONITORENTER, MONITOREXIT -> "locks";
              case MULTIANEWARRAY -> "arrays of several dimensions";
              default -> "floating point";
            });
  }
}
