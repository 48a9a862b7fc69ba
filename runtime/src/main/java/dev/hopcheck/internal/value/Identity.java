package dev.hopcheck.internal.value;

import org.jspecify.annotations.Nullable;

/** An object that equals only itself, whatever its own {@code equals} does. */
record Identity(Object object) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Identity that && object == that.object;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(object);
  }

  @Override
  public String toString() {
    return object.toString();
  }
}
