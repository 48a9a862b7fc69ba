package dev.hopcheck.internal.value;

import java.util.EnumSet;
import java.util.Optional;

/** The {@link EnumSet} behind a view. Its serial form shows only a stand-in for that set. */
public final class EnumSetViews {
  private static final WeakLinks SOURCES = new WeakLinks();

  private EnumSetViews() {}

  public static void note(Object view, Object source) {
    if (source instanceof EnumSet<?>) {
      SOURCES.put(view, source);
    }
  }

  static Optional<Object> sourceOf(Object view) {
    return Optional.ofNullable(SOURCES.get(view));
  }
}
