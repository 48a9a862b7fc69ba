package dev.hopcheck.processor.prover.symbolic.value;

import dev.hopcheck.processor.prover.logic.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that two values must have in common before their terms can be compared.
 *
 * @param marks compared one by one; each is a class, a kind, a number or some such, kept whole
 * @param text for readers and for the order of terms; it may say less than the marks
 * @param example values of this shape, if it was taken from some; they are no part of its identity
 */
public record ValueShape(List<Object> marks, String text, List<Value> example) {
  public ValueShape(List<Object> marks, String text) {
    this(marks, text, List.of());
  }

  /** Returns a shape that no value has. */
  public static ValueShape unique(String text) {
    return new ValueShape(List.of(Name.root(text)), text);
  }

  /**
   * Returns whether no value of this shape equals one of the other. An atom may be of any class, so
   * they must first differ where neither has one.
   */
  public boolean excludes(ValueShape other) {
    for (int i = 0; i < Math.min(marks.size(), other.marks.size()); i++) {
      if (!marks.get(i).equals(other.marks.get(i))) {
        return marks.get(i) != Obj.Kind.ATOM && other.marks.get(i) != Obj.Kind.ATOM;
      }
    }
    return false;
  }

  /** It is the same in every run, which that of some marks is not. */
  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueShape shape
        && text.equals(shape.text)
        && marks.equals(shape.marks);
  }

  @Override
  public String toString() {
    return text;
  }
}
