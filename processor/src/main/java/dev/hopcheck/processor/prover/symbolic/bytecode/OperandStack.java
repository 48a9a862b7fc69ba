package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The operand stack of one running method. A long takes one entry here, and two words in the JVM.
 */
final class OperandStack {
  private final List<Value> stack = new ArrayList<>();

  void push(Value value) {
    stack.add(value);
  }

  Value pop() {
    return stack.remove(stack.size() - 1);
  }

  List<Value> pop(int count) {
    List<Value> top = stack.subList(stack.size() - count, stack.size());
    List<Value> values = List.copyOf(top);
    top.clear();
    return values;
  }

  Leaf popLeaf() {
    return (Leaf) pop();
  }

  Obj popObject() {
    return (Obj) pop();
  }

  boolean isEmpty() {
    return stack.isEmpty();
  }

  List<Value> values() {
    return List.copyOf(stack);
  }

  Value top() {
    return stack.get(stack.size() - 1);
  }

  void drop(int words) {
    pop(entries(words, 0));
  }

  void swap() {
    Collections.swap(stack, stack.size() - 1, stack.size() - 2);
  }

  void duplicate(int words, int under) {
    int copied = entries(words, 0);
    int skipped = entries(under, copied);
    stack.addAll(
        stack.size() - copied - skipped,
        List.copyOf(stack.subList(stack.size() - copied, stack.size())));
  }

  /** Returns how many entries, below the top few, make up this many of the JVM's words. */
  private int entries(int words, int below) {
    int count = 0;
    for (int left = words; left > 0; count++) {
      Value value = stack.get(stack.size() - 1 - below - count);
      left -= value instanceof Leaf leaf && leaf.width() == Leaf.Width.LONG ? 2 : 1;
    }
    return count;
  }
}
