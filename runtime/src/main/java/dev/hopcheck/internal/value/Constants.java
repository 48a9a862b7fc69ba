package dev.hopcheck.internal.value;

import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Site;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The objects that static fields hold. They outlive a game, so a reference to one of them differs
 * from a reference to an equal copy.
 */
public final class Constants {
  private static final Map<ClassLoader, Constants> BY_LOADER = new ConcurrentHashMap<>();

  private final Set<Class<?>> classes = ConcurrentHashMap.newKeySet();
  private final Set<Identity> objects = ConcurrentHashMap.newKeySet();

  private final Set<Class<?>> kinds = ConcurrentHashMap.newKeySet();

  private Constants() {}

  public static Constants of(ClassLoader loader) {
    return BY_LOADER.computeIfAbsent(loader, unused -> new Constants());
  }

  /** Lets go of a loader's classes, once its checks are done. */
  public static void forget(ClassLoader loader) {
    BY_LOADER.remove(loader);
  }

  /** Takes in the static fields of a class that has been initialised. */
  public void add(Class<?> type) {
    if (type == Object.class || !classes.add(type) || !Site.isUsers(type)) {
      return;
    }
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
        addObject(Calls.read(field, type));
      }
    }
  }

  /** Takes in an object that outlives the games, and all that it refers to. */
  public void addObject(@Nullable Object object) {
    if (object == null) {
      return;
    }
    if (object instanceof Enum<?>) {
      if (Site.isUsers(object.getClass()) && objects.add(new Identity(object))) {
        Fields.values(object).forEach(this::addObject);
      }
    } else if (!Leaves.has(object) && objects.add(new Identity(object))) {
      kinds.add(object.getClass());
      partsOf(object).forEach(this::addObject);
    }
  }

  /** Unlike a state, a constant may be of a JDK class that the checker cannot see inside. */
  private static Collection<?> partsOf(Object object) {
    if (!Site.isJdk(object.getClass().getName())) {
      return ObjectStructure.of(object).children();
    } else if (object instanceof Collection<?> collection) {
      return collection;
    } else if (object instanceof Map<?, ?> map) {
      return Stream.concat(map.keySet().stream(), map.values().stream()).toList();
    } else if (object instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    } else if (object instanceof AtomicReference<?> reference) {
      return Collections.singletonList(reference.get());
    }
    return object instanceof Optional<?> optional ? optional.stream().toList() : List.of();
  }

  public boolean has(Object object) {
    // The first identity hash of an object is dear, and its class has one already.
    return (object instanceof Enum<?> || kinds.contains(object.getClass()))
        && objects.contains(new Identity(object));
  }
}
