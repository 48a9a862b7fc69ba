package dev.hopcheck.processor.prover.symbolic.bytecode;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;

/** Says when a jump is taken. */
final class JumpConditions {
  private JumpConditions() {}

  /** Takes the operands off the stack. */
  static Term of(int opcode, OperandStack stack, SymbolicPath path) {
    if (opcode == GOTO) {
      return Logic.TRUE;
    }
    if (opcode == IFNULL || opcode == IFNONNULL) {
      return Logic.of(stack.popObject().is(Kind.NULL) == (opcode == IFNULL));
    }
    if (opcode == IF_ACMPEQ || opcode == IF_ACMPNE) {
      Term same = Casts.identical(path, stack.popObject(), stack.popObject());
      return opcode == IF_ACMPEQ ? same : Logic.not(same);
    }
    Term b = opcode <= IFLE ? Ints.ZERO : LargeCounts.observed(path, stack.popLeaf());
    Term a = LargeCounts.observed(path, stack.popLeaf());
    return switch (opcode) {
      case IFEQ, IF_ICMPEQ -> Logic.equal(a, b);
      case IFNE, IF_ICMPNE -> Logic.not(Logic.equal(a, b));
      case IFLT, IF_ICMPLT -> Ints.less(a, b);
      case IFGE, IF_ICMPGE -> Ints.atMost(b, a);
      case IFGT, IF_ICMPGT -> Ints.less(b, a);
      case IFLE, IF_ICMPLE -> Ints.atMost(a, b);
      default -> throw Frame.unknown(opcode);
    };
  }
}
