package dev.hopcheck.internal.guard;

import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.HashTables;
import dev.hopcheck.internal.value.UnstableTables;
import dev.hopcheck.internal.value.WeakLinks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which collections are met in the same order in every run. */
final class StableOrders {
  /** A bucket with more keys becomes a tree, which breaks ties by identity hash. */
  private static final int LONGEST_CHAIN = 8;

  private static final Set<Class<?>> SALTED =
      Set.of(Set.of(1, 2).getClass(), Set.of(1, 2, 3).getClass(), Map.of(1, 1, 2, 2).getClass());

  /** From a view to the collection whose order it has. */
  private static final WeakLinks VIEWS = new WeakLinks();

  /** Whether the JDK, as it works on such a collection, hands elements to a user's method. */
  private static final ClassValue<Boolean> SEES_ELEMENTS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.getClassLoader() instanceof Guarded
              && Stream.of(type.getMethods())
                  .filter(one -> one.getDeclaringClass().getClassLoader() instanceof Guarded)
                  .anyMatch(
                      one ->
                          List.of("add", "put", "contains", "containsKey", "remove")
                              .contains(one.getName()));
        }
      };

  private StableOrders() {}

  static void viewed(Object source, Object view) {
    Object root = root(source);
    if (view != root && (isHashTable(root) || SALTED.contains(root.getClass()))) {
      VIEWS.put(view, root);
    }
  }

  static void require(Object collection) {
    String fault = fault(root(collection));
    if (fault != null) {
      throw Run.refuse(
          Tag.FORBIDDEN,
          "this depends on the order of "
              + fault
              + ", which changes from run to run; use a List, or a Linked, Tree or Enum collection");
    }
  }

  /** A table may be filled between the making of its stream and the running. */
  static Stream<?> streamed(Object source, Stream<?> stream) {
    Object root = root(source);
    if (!isHashTable(root)) {
      return stream;
    }
    AtomicBoolean begun = new AtomicBoolean();
    return stream.peek(
        element -> {
          if (!begun.getAndSet(true)) {
            require(root);
          }
        });
  }

  /** Of a map's values several may be equal, and then the order says which is the first. */
  static void picked(Collection<?> collection, @Nullable Object element) {
    if (!(collection instanceof Set<?>)
        && fault(root(collection)) != null
        && Collections.frequency(collection, element) > 1) {
      require(collection);
    }
  }

  static void searched(Object source, Object target) {
    if (SEES_ELEMENTS.get(target.getClass())) {
      require(source);
    }
  }

  /** Lets a collection of any order be poured into one that forgets it. */
  static void copied(Object source, Object target) {
    if (SALTED.contains(target.getClass()) || fault(root(source)) == null) {
      return;
    }
    searched(source, target);
    if (isHashTable(target)) {
      UnstableTables.add(target);
    } else if (!isSorted(target) || hasTies(source)) {
      require(source);
    }
  }

  /** Of unequal keys that compare as equal, a sorted collection keeps the one that came first. */
  private static boolean hasTies(Object source) {
    Map<Object, Object> first = new TreeMap<>();
    for (Object key : source instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) source) {
      Object earlier = first.putIfAbsent(key, key);
      if (earlier != null && !earlier.equals(key)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSorted(Object target) {
    return target instanceof EnumSet<?>
        || target instanceof EnumMap<?, ?>
        || (target instanceof SortedSet<?> set && set.comparator() == null)
        || (target instanceof SortedMap<?, ?> map && map.comparator() == null);
  }

  private static Object root(Object collection) {
    return isHashTable(collection) || collection instanceof List<?>
        ? collection
        : Objects.requireNonNullElse(VIEWS.get(collection), collection);
  }

  private static boolean isHashTable(Object collection) {
    return (collection instanceof HashSet<?> && !(collection instanceof LinkedHashSet<?>))
        || (collection instanceof HashMap<?, ?> && !(collection instanceof LinkedHashMap<?, ?>));
  }

  private static @Nullable String fault(Object root) {
    boolean salted = SALTED.contains(root.getClass());
    if (!salted && !isHashTable(root)) {
      return null;
    }
    Set<?> keys = root instanceof Map<?, ?> map ? map.keySet() : (Set<?>) root;
    String kind = root instanceof Map<?, ?> ? "Map" : "Set";
    if (keys.size() < 2) {
      return null;
    }
    if (salted) {
      return "an immutable " + kind + " such as " + kind + ".of(...)";
    }
    Class<?> identity = StableHashes.identityInAny(keys);
    if (identity != null) {
      return "a Hash"
          + kind
          + " whose keys use the identity hash of "
          + StableHashes.name(identity);
    }
    if (keys.size() <= LONGEST_CHAIN && !UnstableTables.has(root)) {
      return null;
    }
    for (List<Integer> hashes : buckets(keys)) {
      if (hashes.size() > LONGEST_CHAIN && new HashSet<>(hashes).size() < hashes.size()) {
        return "a Hash"
            + kind
            + " with equal hash codes in a bucket of more than "
            + LONGEST_CHAIN
            + " keys";
      }
      // Only keys in one bucket keep the order in which they came.
      if (hashes.size() > 1 && UnstableTables.has(root)) {
        return "a Hash" + kind + " that was filled from a collection with no fixed order";
      }
    }
    return null;
  }

  /** Returns the hash codes in each bucket, spread over the table as HashMap spreads them. */
  private static Collection<List<Integer>> buckets(Set<?> keys) {
    Map<Integer, List<Integer>> buckets = new HashMap<>();
    int mask = HashTables.buckets(keys) - 1;
    for (Object key : keys) {
      int hash = Objects.hashCode(key);
      buckets.computeIfAbsent((hash ^ (hash >>> 16)) & mask, unused -> new ArrayList<>()).add(hash);
    }
    return buckets.values();
  }
}
