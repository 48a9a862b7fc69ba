package dev.hopcheck.processor.vet;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.runtime.Group;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Judges one instruction at a time. */
public final class Policy {
  private static final String LAMBDAS = "java/lang/invoke/LambdaMetafactory";
  private static final Set<String> BOOTSTRAPS =
      Set.of(
          LAMBDAS,
          "java/lang/invoke/StringConcatFactory",
          "java/lang/runtime/ObjectMethods",
          "java/lang/runtime/SwitchBootstraps");
  private static final Set<String> PLAIN_ROOTS =
      Set.of(Hierarchy.OBJECT, "java/lang/Record", "java/lang/Enum");
  private static final Set<String> PROOF_API =
      Set.of(
          "Abstraction",
          "Bound",
          "Chain",
          "Claim",
          "Derivation",
          "Game",
          "Guess",
          "Hint",
          "Hop",
          "Proof",
          "Reducer",
          "Use");
  private static final String ELEMENT = Type.getInternalName(Group.Element.class);
  private static final String PROOF_PACKAGE = "dev/hopcheck/proof/";
  static final String BLUEPRINT = "dev/hopcheck/internal/generated/Blueprint";

  private final Hierarchy classes;

  public Policy(Hierarchy classes) {
    this.classes = classes;
  }

  /** Returns the call that a lambda or a method reference stands for. */
  public static Optional<MethodInsnNode> referenced(AbstractInsnNode instruction) {
    if (!(instruction instanceof InvokeDynamicInsnNode dynamic
        && dynamic.bsm.getOwner().equals(LAMBDAS)
        && dynamic.bsmArgs[1] instanceof Handle target)) {
      return Optional.empty();
    }
    int opcode =
        switch (target.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          default -> Opcodes.INVOKESPECIAL;
        };
    return Optional.of(
        new MethodInsnNode(
            opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface()));
  }

  /** Returns why no proof may run this instruction of the class, if none may. */
  public Optional<String> objection(ClassNode caller, AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return objectionToCall(caller, call);
    }
    if (instruction instanceof FieldInsnNode field && classes.declaring(field).isEmpty()) {
      return objectionToForeign(caller, field.owner, field.name, field.desc);
    }
    if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      return BOOTSTRAPS.contains(dynamic.bsm.getOwner())
          ? referenced(dynamic).flatMap(call -> objectionToCall(caller, call))
          : Optional.of(RefusalAdvice.against(dynamic.bsm.getOwner(), dynamic.bsm.getName(), ""));
    }
    return instruction instanceof LdcInsnNode load
            && (load.cst instanceof Handle || load.cst instanceof ConstantDynamic)
        ? Optional.of(RefusalAdvice.against("java/lang/invoke/MethodHandle", "invoke", ""))
        : Optional.empty();
  }

  /** Returns the effects of a call that may run code of the JDK, and nothing for any other. */
  public Optional<Set<Effect>> effects(MethodInsnNode call) {
    boolean ofObject =
        call.getOpcode() != Opcodes.INVOKESTATIC
            && Set.of("hashCode()I", "toString()Ljava/lang/String;")
                .contains(call.name + call.desc);
    List<Code> own = classes.resolve(call.owner, call.name, call.desc);
    if (own.isEmpty() || own.stream().allMatch(code -> code.is(Opcodes.ACC_ABSTRACT))) {
      return allowed(call.owner, call.name, call.desc);
    }
    // A user's hashCode may be made of identity hashes, and a record's toString may print them.
    return ofObject && call.getOpcode() != Opcodes.INVOKESPECIAL
        ? AllowList.find(Hierarchy.OBJECT, call.name, call.desc)
        : Optional.empty();
  }

  private Optional<Set<Effect>> allowed(String owner, String name, String descriptor) {
    return classes.ancestors(owner).stream()
        .filter(one -> !Hierarchy.isUsers(one))
        .sorted((a, b) -> Boolean.compare(a.equals(Hierarchy.OBJECT), b.equals(Hierarchy.OBJECT)))
        .flatMap(one -> AllowList.find(one, name, descriptor).stream())
        .findFirst();
  }

  private Optional<String> objectionToCall(ClassNode caller, MethodInsnNode call) {
    if (call.name.equals("<init>") && call.owner.equals(caller.superName)) {
      Optional<String> objection = objectionToClass(caller);
      if (objection.isPresent()) {
        return objection;
      }
    }
    if (call.owner.equals(ELEMENT) && call.name.equals("diffieHellman") && !isOracle(caller)) {
      return Optional.of(
          "diffieHellman is not efficient, so only the class of an @Oracle may call it; ask such an oracle");
    }
    List<Code> own = classes.resolve(call.owner, call.name, call.desc);
    if (own.isEmpty()) {
      return objectionToForeign(caller, call.owner, call.name, call.desc);
    }
    return own.stream()
        .filter(code -> code.is(Opcodes.ACC_NATIVE))
        .findAny()
        .map(RefusalAdvice::nativeCode);
  }

  private static boolean isOracle(ClassNode type) {
    return type.visibleAnnotations != null
        && type.visibleAnnotations.stream()
            .anyMatch(one -> one.desc.equals(Type.getDescriptor(Oracle.class)));
  }

  private Optional<String> objectionToClass(ClassNode type) {
    String name = Hierarchy.simpleName(type.name);
    if (type.methods.stream()
        .anyMatch(method -> (method.name + method.desc).equals("finalize()V"))) {
      return Optional.of(name + ".finalize runs on a thread of the JVM's; remove it");
    }
    // A call through the interface could land in the JDK, where no guard would see it.
    String root = classes.foreignRoot(type.name);
    return !PLAIN_ROOTS.contains(root) && type.interfaces.stream().anyMatch(Hierarchy::isUsers)
        ? Optional.of(
            (name + " implements an interface of yours by extending " + Hierarchy.simpleName(root))
                + "; keep that in a field instead")
        : Optional.empty();
  }

  private Optional<String> objectionToForeign(
      ClassNode caller, String owner, String name, String descriptor) {
    for (String ancestor : classes.ancestors(owner)) {
      if (Hierarchy.isUsers(ancestor) && classes.find(ancestor).isEmpty()) {
        return Optional.of(RefusalAdvice.missing(ancestor));
      }
      Optional<String> misplaced = ReservedPackages.objection(ancestor);
      if (misplaced.isPresent()) {
        return misplaced;
      }
    }
    for (String ancestor : classes.ancestors(owner)) {
      if (isApi(caller, ancestor, name)
          && (ancestor.equals(owner) || hasMethod(ancestor, name, descriptor))) {
        return Optional.empty();
      }
    }
    if (allowed(owner, name, descriptor).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(RefusalAdvice.against(owner, name, descriptor));
  }

  private boolean isApi(ClassNode caller, String owner, String name) {
    if (Set.of("wait", "notify", "notifyAll").contains(name)) {
      return false;
    }
    if (owner.equals(BLUEPRINT)) {
      return GeneratedClasses.has(caller, classes);
    }
    // Making a harness does nothing, and what it can do is no part of this API.
    return (owner + "." + name).equals("dev/hopcheck/check/Harness.of")
        || owner.startsWith("dev/hopcheck/runtime/")
        || (owner.startsWith(PROOF_PACKAGE)
            && PROOF_API.contains(owner.substring(PROOF_PACKAGE.length()).replaceAll("\\$.*", "")));
  }

  /** What a user's class inherits from the JDK is no API for its having an ancestor there. */
  private static boolean hasMethod(String type, String name, String descriptor) {
    return ReservedPackages.find(type.replace('/', '.')).stream()
        .flatMap(one -> Stream.of(one.getMethods()))
        .anyMatch(
            one -> one.getName().equals(name) && Type.getMethodDescriptor(one).equals(descriptor));
  }
}
