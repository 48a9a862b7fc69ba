package dev.hopcheck.processor.load;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Shows a guard whatever a method catches, before the handler sees it. */
final class Handlers {
  private Handlers() {}

  /** The guard stands past the end of the method, where no handler can catch what it throws. */
  static void guard(MethodNode method, Type caller) {
    Map<LabelNode, LabelNode> detours = new HashMap<>();
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      if (!releasesMonitor(block)) {
        block.handler = detours.computeIfAbsent(block.handler, one -> detour(method, one, caller));
      }
    }
  }

  /** The handler of a {@code synchronized} block must run, and it throws again at once. */
  private static boolean releasesMonitor(TryCatchBlockNode block) {
    return block.type == null
        && from(block.handler)
            .filter(one -> one.getOpcode() >= 0)
            .limit(3)
            .anyMatch(one -> one.getOpcode() == Opcodes.MONITOREXIT);
  }

  private static LabelNode detour(MethodNode method, LabelNode handler, Type caller) {
    LabelNode detour = new LabelNode();
    method.instructions.add(detour);
    for (AbstractInsnNode one : from(handler).takeWhile(at -> at.getOpcode() < 0).toList()) {
      if (one instanceof FrameNode frame) {
        Object[] locals = frame.local.toArray();
        method.instructions.add(
            new FrameNode(Opcodes.F_NEW, locals.length, locals, 1, frame.stack.toArray()));
      }
    }
    method.instructions.add(new GuardCode().op(Opcodes.DUP).push(caller).call("caught").list);
    method.instructions.add(new JumpInsnNode(Opcodes.GOTO, handler));
    return detour;
  }

  private static Stream<AbstractInsnNode> from(AbstractInsnNode first) {
    return Stream.iterate(first, Objects::nonNull, AbstractInsnNode::getNext);
  }
}
