package dev.hopcheck.internal.value;

import java.util.Map;
import java.util.Optional;

/** The collection behind a view, of which the view's serial form may show only a stand-in. */
public final class ViewSources {
  private static final WeakLinks SOURCES = new WeakLinks();

  private ViewSources() {}

  /** A map does not say whether its keys, its values or its entries are viewed. */
  @SuppressWarnings("ReferenceEquality") // A view of a view may be that very view.
  public static void note(Object view, Object source) {
    if (view != source && (view instanceof Map<?, ?> || !(source instanceof Map<?, ?>))) {
      SOURCES.put(view, source);
    }
  }

  static Optional<Object> sourceOf(Object view) {
    return Optional.ofNullable(SOURCES.get(view));
  }
}
