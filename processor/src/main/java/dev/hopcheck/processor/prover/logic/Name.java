package dev.hopcheck.processor.prover.logic;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The identity of a symbol, or of something that symbols are made for. Names form trees. A root
 * equals only itself, and two other names are equal if the same step leads to them from equal
 * parents. The text is for readers, and no two things are ever the same because their texts are.
 */
public final class Name {
  private final @Nullable Name parent;
  private final String suffix;
  private final List<Object> parts;
  private final String text;

  private Name(@Nullable Name parent, String suffix, List<Object> parts) {
    this.parent = parent;
    this.suffix = suffix;
    this.parts = parts;
    this.text = parent == null ? suffix : parent.text + suffix;
  }

  /** Returns a name that differs from all others. */
  public static Name root(String text) {
    return new Name(null, text, List.of());
  }

  /**
   * Returns a name below this one.
   *
   * @param suffix is added to the text
   * @param parts tell the step from others; their {@code equals} must lose nothing
   */
  public Name child(String suffix, Object... parts) {
    return new Name(this, suffix, List.of(parts));
  }

  /** Returns whether this is the other name, or lies below it. */
  public boolean isWithin(Name other) {
    return equals(other) || (parent != null && parent.isWithin(other));
  }

  /** Returns the last of the parts that the last step was made with, if it is of this class. */
  <T> Optional<T> lastPart(Class<T> type) {
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(parts.get(parts.size() - 1)).filter(type::isInstance).map(type::cast);
  }

  /** Returns one of the parts that the last step was made with. */
  public Object part(int index) {
    return parts.get(index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Name name
            && parent != null
            && suffix.equals(name.suffix)
            && parent.equals(name.parent)
            && parts.equals(name.parts));
  }

  /** It is the same in every run, so the order of terms is too. */
  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
