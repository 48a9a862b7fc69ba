package dev.hopcheck.processor.vet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Which instructions make the values on the stack of one method, however they are moved about. */
final class Flow extends SourceInterpreter {
  /** For each operand of the method, an instruction that stands for it. */
  final List<AbstractInsnNode> parameters = new ArrayList<>();

  /** The instructions whose values are being traced. */
  final Set<AbstractInsnNode> tracing = new HashSet<>();

  private final InsnList instructions;
  private final Frame<SourceValue>[] frames;

  Flow(Code code) {
    super(Opcodes.ASM9);
    this.instructions = code.method().instructions;
    try {
      this.frames = new Analyzer<>(this).analyze(code.owner().name, code.method());
    } catch (AnalyzerException e) {
      throw new IllegalArgumentException("malformed class " + code.owner().name, e);
    }
  }

  /** Returns what may have made the value at this depth in the stack, as an instruction begins. */
  List<AbstractInsnNode> sources(AbstractInsnNode instruction, int depth) {
    Frame<SourceValue> frame = frames[instructions.indexOf(instruction)];
    return frame == null
        ? List.of()
        : frame.getStack(frame.getStackSize() - 1 - depth).insns.stream()
            .sorted(Comparator.comparing(instructions::indexOf))
            .toList();
  }

  @Override
  public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
    AbstractInsnNode standIn = new InsnNode(Opcodes.NOP);
    parameters.add(standIn);
    return new SourceValue(type.getSize(), standIn);
  }

  @Override
  public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
    return value;
  }
}
