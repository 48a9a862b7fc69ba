package dev.hopcheck.internal.value;

import dev.hopcheck.internal.guard.Guarded;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the leaves and labels in the states of one game. Threads may share it, so a number says
 * which symbol it is and nothing else.
 */
public final class LeafNumbering {
  private final Constants constants;
  private final @Nullable Guarded guarded;
  private final AtomicInteger count = new AtomicInteger();
  private final Map<Object, Integer> numbers = new ConcurrentHashMap<>();
  private final Map<Class<?>, ClassLayout> shapes = new ConcurrentHashMap<>();

  /** The loader is that of the game's classes. */
  public LeafNumbering(ClassLoader loader) {
    this.constants = Constants.of(loader);
    this.guarded = loader instanceof Guarded known ? known : null;
  }

  public Constants constants() {
    return constants;
  }

  /** Returns whether a hash table may have another load factor or first size than the usual. */
  boolean mayTuneTables() {
    return guarded == null || guarded.tunesTables();
  }

  int numberOf(Object symbol) {
    Integer known = numbers.get(symbol);
    return known != null
        ? known
        : numbers.computeIfAbsent(symbol, unused -> count.getAndIncrement());
  }

  ClassLayout shapeOf(Object object) {
    ClassLayout known = shapes.get(object.getClass());
    if (known == null) {
      ClassLayout layout = new ClassLayout(object, count.getAndIncrement());
      known = Objects.requireNonNullElse(shapes.putIfAbsent(object.getClass(), layout), layout);
    }
    return known;
  }
}
