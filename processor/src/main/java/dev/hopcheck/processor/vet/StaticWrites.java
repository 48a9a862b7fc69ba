package dev.hopcheck.processor.vet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Finds the writes that are sure to change static state, whether or not a check would run them. It
 * follows references through locals, fields, arguments and results. A write that only may do so is
 * left to the guards, which see the object itself.
 */
final class StaticWrites {
  /** JDK methods that return a part or a view of their first operand. */
  private static final Set<String> ACCESSORS =
      Set.of("get", "getFirst", "getLast", "subList", "keySet", "values", "entrySet", "asList");

  /** Stands for "not sure to be static" where an origin, the name of a static field, would be. */
  private static final String NONE = "";

  /** A method, with the origins of its operands. */
  private record Context(Code code, List<String> operands) {}

  private final Hierarchy classes;
  private final Policy policy;
  private final Collection<Code> methods;
  private final Map<Code, Flow> flows = new HashMap<>();
  private final Map<Context, String> results = new HashMap<>();
  private final Map<String, String> fields = new HashMap<>();
  private final Map<ReachableMethods.CallSite, String> writes = new LinkedHashMap<>();

  private StaticWrites(Hierarchy classes, Policy policy, Collection<Code> methods) {
    this.classes = classes;
    this.policy = policy;
    this.methods = methods;
  }

  /** Returns each such write in these methods, with the name of the static field. */
  static Map<ReachableMethods.CallSite, String> in(
      Collection<Code> methods, Hierarchy classes, Policy policy) {
    StaticWrites search = new StaticWrites(classes, policy, methods);
    if (search.steps().anyMatch(step -> search.touchesStatics(step.instruction()))) {
      methods.forEach(code -> search.run(new Context(code, List.of())));
    }
    return search.writes;
  }

  private Stream<ReachableMethods.CallSite> steps() {
    return methods.stream()
        .flatMap(
            code ->
                Stream.of(code.method().instructions.toArray())
                    .map(i -> new ReachableMethods.CallSite(code, i)));
  }

  private boolean touchesStatics(AbstractInsnNode instruction) {
    return instruction instanceof FieldInsnNode field
        && (field.getOpcode() == Opcodes.PUTSTATIC
            || (field.getOpcode() == Opcodes.GETSTATIC) != ofEnum(field));
  }

  /** An enum's constants are static, and so is what their fields hold. */
  private boolean ofEnum(FieldInsnNode field) {
    return classes.declaring(field).filter(Hierarchy::isEnum).isPresent()
        && (field.getOpcode() != Opcodes.GETSTATIC || field.desc.equals("L" + field.owner + ";"));
  }

  /** Notes the writes of a method, and returns the origin of its result. */
  private String run(Context context) {
    String known = results.putIfAbsent(context, NONE);
    if (known != null) {
      return known;
    }
    List<String> returned = new ArrayList<>();
    for (AbstractInsnNode instruction : context.code().method().instructions) {
      String written = written(context, instruction);
      if (!written.equals(NONE)) {
        writes.putIfAbsent(new ReachableMethods.CallSite(context.code(), instruction), written);
      }
      if (instruction.getOpcode() == Opcodes.ARETURN) {
        returned.add(operand(context, instruction, 0));
      }
    }
    results.put(context, sure(returned));
    return sure(returned);
  }

  private String written(Context context, AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof FieldInsnNode field) {
      if (opcode == Opcodes.PUTSTATIC || (opcode == Opcodes.PUTFIELD && ofEnum(field))) {
        return classes.describe(field);
      }
      return opcode == Opcodes.PUTFIELD ? operand(context, field, 1) : NONE;
    }
    if (instruction instanceof MethodInsnNode call) {
      String unused = result(context, call);
      int top = Operands.of(call).size() - 1;
      return Operands.changed(call, policy.effects(call).orElse(Set.of())).stream()
          .map(position -> operand(context, call, top - position))
          .filter(origin -> !origin.equals(NONE))
          .findFirst()
          .orElse(NONE);
    }
    boolean store = opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE;
    return store ? operand(context, instruction, 2) : NONE;
  }

  private String result(Context context, MethodInsnNode call) {
    List<String> operands = new ArrayList<>();
    for (int depth = Operands.of(call).size() - 1; depth >= 0; depth--) {
      operands.add(operand(context, call, depth));
    }
    List<Code> targets = classes.resolve(call.owner, call.name, call.desc);
    if (targets.isEmpty()) {
      boolean list = !call.owner.startsWith("java/util/function/") && !operands.isEmpty();
      return list && ACCESSORS.contains(call.name) ? operands.get(0) : NONE;
    }
    Code target = targets.get(0);
    boolean overridden =
        methods.stream()
            .anyMatch(
                other ->
                    !other.equals(target)
                        && other.method().name.equals(call.name)
                        && other.method().desc.equals(call.desc)
                        && classes.ancestors(other.owner().name).contains(call.owner));
    return overridden || !methods.contains(target) ? NONE : run(new Context(target, operands));
  }

  /** Returns the origin of the value at this depth in the stack, as an instruction begins. */
  private String operand(Context context, AbstractInsnNode instruction, int depth) {
    Flow flow = flows.computeIfAbsent(context.code(), Flow::new);
    List<String> origins = new ArrayList<>();
    for (AbstractInsnNode source : flow.sources(instruction, depth)) {
      // In a loop a value may come from itself.
      if (!flow.tracing.add(source)) {
        return NONE;
      }
      origins.add(origin(context, flow, source));
      flow.tracing.remove(source);
    }
    return sure(origins);
  }

  private String origin(Context context, Flow flow, AbstractInsnNode source) {
    int position = flow.parameters.indexOf(source);
    if (position >= 0) {
      return position < context.operands().size() ? context.operands().get(position) : NONE;
    }
    if (source instanceof FieldInsnNode field) {
      if (field.desc.length() == 1 || classes.declaring(field).isEmpty()) {
        return NONE;
      }
      if (field.getOpcode() == Opcodes.GETSTATIC || ofEnum(field)) {
        return classes.describe(field);
      }
      String holder = operand(context, field, 0);
      return holder.equals(NONE) ? held(field) : holder;
    }
    if (source instanceof MethodInsnNode call) {
      return result(context, call);
    }
    return switch (source.getOpcode()) {
      case Opcodes.AALOAD -> operand(context, source, 1);
      case Opcodes.CHECKCAST -> operand(context, source, 0);
      default -> NONE;
    };
  }

  /** Returns the origin of a field's value: that of all the values that are ever stored in it. */
  private String held(FieldInsnNode field) {
    String name = classes.declaring(field).orElseThrow().name + "." + field.name;
    String known = fields.putIfAbsent(name, NONE);
    if (known != null) {
      return known;
    }
    String origin =
        sure(
            steps()
                .filter(
                    step ->
                        step.instruction() instanceof FieldInsnNode store
                            && store.getOpcode() == Opcodes.PUTFIELD
                            && store.name.equals(field.name)
                            && classes.declaring(store).equals(classes.declaring(field)))
                .map(step -> operand(new Context(step.code(), List.of()), step.instruction(), 0))
                .toList());
    fields.put(name, origin);
    return origin;
  }

  private static String sure(List<String> origins) {
    return origins.isEmpty() || origins.contains(NONE)
        ? NONE
        : origins.stream().sorted().findFirst().orElseThrow();
  }
}
