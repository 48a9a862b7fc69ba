package dev.hopcheck.internal.value;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A map between objects, by identity, that keeps neither end alive. */
public final class WeakLinks {
  private final ReferenceQueue<Object> dead = new ReferenceQueue<>();
  private final Map<Reference<?>, Reference<?>> links = new ConcurrentHashMap<>();

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object object, @Nullable ReferenceQueue<Object> queue) {
      super(object, queue);
      this.hash = System.identityHashCode(object);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this || (other instanceof Key key && get() != null && get() == key.get());
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  public void put(Object from, Object to) {
    for (Reference<?> key = dead.poll(); key != null; key = dead.poll()) {
      links.remove(key);
    }
    links.putIfAbsent(new Key(from, dead), new WeakReference<>(to));
  }

  public @Nullable Object get(Object from) {
    Reference<?> to = links.isEmpty() ? null : links.get(new Key(from, null));
    return to == null ? null : to.get();
  }
}
