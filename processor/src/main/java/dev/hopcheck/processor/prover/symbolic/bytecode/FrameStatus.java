package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What a {@link Pause} must know of one running method. */
final class FrameStatus {

  /** How the method was called, and so what becomes of its result. */
  enum Entry {
    /** By an instruction of the method below it, which takes the result as it is. */
    CALL,
    /** As a query, by the adversary or by such an instruction. The result is copied. */
    QUERY,
    /** As a constructor, or by a model or a lambda, which has more to do than a pause keeps. */
    OTHER
  }

  private final Set<Integer> heads = new HashSet<>();
  private Entry entry = Entry.OTHER;
  private int unfinished;
  private boolean due;
  private @Nullable Supplier<Value> callee;

  Entry entry() {
    return entry;
  }

  void enter(Entry how) {
    entry = how;
  }

  /** An object between its {@code new} and its constructor is no value that a state can hold. */
  boolean canBeSaved() {
    return entry != Entry.OTHER && unfinished == 0;
  }

  /** Notes a loop's head, and returns whether the loop has come round without a pause. */
  boolean meets(int head) {
    due = true;
    return !heads.add(head);
  }

  /**
   * Notes an instruction that has run, and returns whether to pause before the next. Any place is
   * sound. Just behind the loop's test there is one pause for each turn.
   */
  boolean pausesAfter(AbstractInsnNode instruction, boolean jumped) {
    if (instruction.getOpcode() == Opcodes.NEW) {
      unfinished++;
    } else if (instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
      unfinished--;
    } else if (due && instruction instanceof JumpInsnNode) {
      due = false;
      return !jumped;
    }
    return false;
  }

  /** Has the next call instruction go on with a call that it made before the pause. */
  void await(Supplier<Value> rest) {
    callee = rest;
  }

  @Nullable Supplier<Value> takeCallee() {
    Supplier<Value> rest = callee;
    callee = null;
    return rest;
  }
}
