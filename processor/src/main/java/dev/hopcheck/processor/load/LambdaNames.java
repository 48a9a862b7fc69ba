package dev.hopcheck.processor.load;

import dev.hopcheck.internal.game.RuleDescription;
import dev.hopcheck.proof.Claim;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Names lambdas and method references, so that the reader of a report can find them. */
public final class LambdaNames {
  private static final String QUERY = Type.getInternalName(Claim.class) + "$Query";

  private LambdaNames() {}

  /** Returns whether this is the body of a lambda, and no method that has a name in the source. */
  public static boolean isLambda(Handle target) {
    return target.getName().startsWith("lambda$");
  }

  /** Names a method reference. */
  public static String ofReference(Handle target) {
    return RuleDescription.className(target.getOwner())
        + "::"
        + target.getName().replace("<init>", "new");
  }

  /** Names a lambda of this class by its line, and by its place among others on that line. */
  public static String ofLambda(ClassNode owner, Handle target) {
    int line = lineOf(owner, target);
    List<Handle> neighbours =
        creations(owner)
            .map(LambdaNames::targetOf)
            .filter(one -> isLambda(one) && lineOf(owner, one) == line)
            .distinct()
            .toList();
    return (neighbours.size() < 2 ? "the lambda" : "lambda " + (neighbours.indexOf(target) + 1))
        + (" at " + RuleDescription.className(owner.name))
        + (line < 0 ? "" : ", line " + line);
  }

  /** Returns the names of all that a class makes which could ask a query, or be a condition. */
  static Map<AbstractInsnNode, String> in(ClassNode type) {
    Map<AbstractInsnNode, String> names = new HashMap<>();
    for (InvokeDynamicInsnNode site : creations(type).toList()) {
      if (((Type) site.bsmArgs[0]).getReturnType().equals(Type.BOOLEAN_TYPE)
          || Type.getReturnType(site.desc).getInternalName().startsWith(QUERY)) {
        Handle target = targetOf(site);
        names.put(site, isLambda(target) ? ofLambda(type, target) : ofReference(target));
      }
    }
    return names;
  }

  /** Has the class tell the runtime those names, as it makes each lambda. */
  static void announce(ClassNode type, Map<AbstractInsnNode, String> names) {
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode site : method.instructions.toArray()) {
        String name = names.get(site);
        if (name != null) {
          method.instructions.insert(
              site, new GuardCode().op(Opcodes.DUP).push(name).call("named").list);
        }
      }
    }
  }

  private static Stream<InvokeDynamicInsnNode> creations(ClassNode type) {
    return type.methods.stream()
        .flatMap(method -> Stream.of(method.instructions.toArray()))
        .filter(InvokeDynamicInsnNode.class::isInstance)
        .map(InvokeDynamicInsnNode.class::cast)
        .filter(site -> site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory"));
  }

  private static Handle targetOf(InvokeDynamicInsnNode site) {
    return (Handle) site.bsmArgs[1];
  }

  private static int lineOf(ClassNode owner, Handle target) {
    for (MethodNode method : owner.methods) {
      if (method.name.equals(target.getName())) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof LineNumberNode number) {
            return number.line;
          }
        }
      }
    }
    return -1;
  }
}
