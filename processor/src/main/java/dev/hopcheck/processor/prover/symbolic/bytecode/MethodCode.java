package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.load.Jumps;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A method with its bytecode. */
public record MethodCode(ClassNode owner, MethodNode method) {
  /** A place that a run can come back to: a loop's head, or at index 0 the method's start. */
  record Point(MethodCode code, int index) {
    /** Returns the local variables that the code from here on may read before it writes them. */
    List<Integer> liveLocals() {
      return IntStream.range(0, code.method.maxLocals).filter(this::isLive).boxed().toList();
    }

    AbstractInsnNode instruction() {
      return code.method.instructions.get(index);
    }

    /** Returns whether jumps can lead from here to a return. It does not look at handlers. */
    boolean reachesReturn() {
      Set<AbstractInsnNode> seen = new HashSet<>();
      Deque<AbstractInsnNode> open = new ArrayDeque<>(List.of(instruction()));
      while (!open.isEmpty()) {
        AbstractInsnNode at = open.pop();
        if (seen.add(at)) {
          open.addAll(Jumps.targets(at));
          if (fallsThrough(at)) {
            open.add(at.getNext());
          }
        }
      }
      // A subroutine of an old class file may return too.
      return seen.stream()
          .mapToInt(AbstractInsnNode::getOpcode)
          .anyMatch(
              opcode ->
                  opcode == Opcodes.JSR || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN));
    }

    /** Returns the index of the last instruction that jumps here. */
    int lastJumpBack() {
      InsnList instructions = code.method.instructions;
      return IntStream.range(index, instructions.size())
          .filter(at -> Jumps.targets(instructions.get(at)).contains(instructions.get(index)))
          .max()
          .orElse(index);
    }

    boolean isLive(int local) {
      InsnList instructions = code.method.instructions;
      Set<AbstractInsnNode> seen = new HashSet<>();
      Deque<AbstractInsnNode> open = new ArrayDeque<>(List.of(instructions.get(index)));
      while (!open.isEmpty()) {
        AbstractInsnNode at = open.pop();
        boolean touches =
            (at instanceof VarInsnNode variable && variable.var == local)
                || (at instanceof IincInsnNode increment && increment.var == local);
        if (touches && (at.getOpcode() < Opcodes.ISTORE || at.getOpcode() == Opcodes.IINC)) {
          return true;
        }
        if (!touches && seen.add(at)) {
          open.addAll(Jumps.targets(at));
          if (fallsThrough(at)) {
            open.add(at.getNext());
          }
        }
      }
      return false;
    }

    private static boolean fallsThrough(AbstractInsnNode at) {
      int opcode = at.getOpcode();
      return at.getNext() != null
          && opcode != Opcodes.ATHROW
          && (opcode < Opcodes.GOTO || opcode > Opcodes.RETURN);
    }

    @Override
    public String toString() {
      return code.owner.name + "." + code.method.name + code.method.desc + "@" + index;
    }
  }

  boolean has(int flag) {
    return (method.access & flag) != 0;
  }
}
