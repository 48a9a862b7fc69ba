package dev.hopcheck.processor.prover.value;

import dev.hopcheck.processor.prover.term.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that two values must have in common before their terms can be compared.
 *
 * @param marks compared one by one; each is a class, a kind, a number or some such, kept whole
 * @param text for readers and for the order of terms; it may say less than the marks
 */
public record Shape(List<Object> marks, String text) {
  /** Returns a shape that no value has. */
  public static Shape unique(String text) {
    return new Shape(List.of(Name.root(text)), text);
  }

  /** It is the same in every run, which that of some marks is not. */
  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape && text.equals(shape.text) && marks.equals(shape.marks);
  }

  @Override
  public String toString() {
    return text;
  }
}
