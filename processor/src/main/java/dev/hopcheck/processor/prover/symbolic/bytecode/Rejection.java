package dev.hopcheck.processor.prover.symbolic.bytecode;

import java.util.List;
import org.objectweb.asm.tree.MethodInsnNode;

/** A theorem's constructor does not return on this path, so the theorem says nothing there. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejection() {
    super(null, null, false, false);
  }

  /**
   * Returns whether none of the running methods can return: the last has no way to a return, each
   * other has called the next itself, and none has a handler.
   */
  static boolean isCertain(List<Frame> frames) {
    for (int i = 0; i < frames.size(); i++) {
      MethodCode.Point at = frames.get(i).point();
      boolean ends =
          i + 1 == frames.size()
              ? !at.reachesReturn()
              : at.instruction() instanceof MethodInsnNode call
                  && Classes.hasCode(call.owner)
                  && call.name.equals(frames.get(i + 1).code().method().name);
      if (!ends || !at.code().method().tryCatchBlocks.isEmpty()) {
        return false;
      }
    }
    return !frames.isEmpty();
  }
}
