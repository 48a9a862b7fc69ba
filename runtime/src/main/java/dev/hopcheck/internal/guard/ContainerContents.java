package dev.hopcheck.internal.guard;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What the JDK's containers hold. */
final class ContainerContents {
  private ContainerContents() {}

  /** Returns the elements, or the keys and the values. Anything else has no parts. */
  static List<@Nullable Object> of(Object container) {
    List<@Nullable Object> parts = new ArrayList<>();
    if (container instanceof Collection<?> collection) {
      for (Object element : collection) {
        // A map may make its entries anew each time. A user's entry has fields of its own.
        if (element instanceof Map.Entry<?, ?> entry
            && !(entry.getClass().getClassLoader() instanceof Guarded)) {
          Collections.addAll(parts, entry.getKey(), entry.getValue());
        } else {
          parts.add(element);
        }
      }
    } else if (container instanceof Map<?, ?> map) {
      return of(map.entrySet());
    } else if (container instanceof Map.Entry<?, ?> entry) {
      Collections.addAll(parts, entry.getKey(), entry.getValue());
    } else if (container instanceof Optional<?> optional) {
      optional.ifPresent(parts::add);
    } else if (container instanceof AtomicReference<?> reference) {
      parts.add(reference.get());
    }
    return parts;
  }
}
