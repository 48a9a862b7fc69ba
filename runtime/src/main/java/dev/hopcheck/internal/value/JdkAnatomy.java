package dev.hopcheck.internal.value;

import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Anatomy} of JDK objects, whose fields are closed to reflection. A class that is not
 * listed here is refused, for it might hide something.
 */
final class JdkAnatomy {
  private static final Set<Class<?>> SEQUENCES =
      Set.of(
          ArrayList.class,
          LinkedList.class,
          ArrayDeque.class,
          LinkedHashSet.class,
          java.util.concurrent.CopyOnWriteArrayList.class);
  private static final Pattern IMMUTABLE =
      Pattern.compile(
          "java\\.util\\.(ImmutableCollections\\$(List12|ListN|SubList|Set12|SetN|Map1|MapN)"
              + "|Collections\\$(Empty|Singleton|Copies)(List|Set|Map))");
  private static final Pattern VIEW =
      Pattern.compile(
          "java\\.util\\.(Arrays\\$ArrayList"
              + "|Collections\\$(Unmodifiable|Synchronized)(RandomAccessList|List|Set|Map))");

  private JdkAnatomy() {}

  static Anatomy of(Object object) {
    Class<?> type = object.getClass();
    if (SEQUENCES.contains(type)) {
      return new Anatomy(type, contents(object), true);
    }
    if (object instanceof Vector<?> vector) {
      return new Anatomy(List.of(type, vector.capacity()), contents(object), true);
    }
    if (type == HashSet.class || type == HashMap.class) {
      // The table's size and load factor decide the order in which later elements will be met.
      return new Anatomy(
          List.of(SerialForm.of(object).settings(), Shuffled.has(object)), contents(object), true);
    }
    if (object instanceof Optional<?> optional) {
      return new Anatomy(type, optional.stream().toList(), false);
    }
    if (type == LinkedHashMap.class) {
      return new Anatomy(List.of(type, reordersOnAccess(object)), contents(object), true);
    }
    if (type == TreeMap.class) {
      return ordered(object, ((TreeMap<?, ?>) object).comparator());
    }
    if (type == TreeSet.class) {
      TreeSet<?> set = (TreeSet<?>) object;
      // A subSet is a TreeSet too, but iterates in a way of its own.
      if (set.iterator().getClass() != new TreeSet<>().iterator().getClass()) {
        throw Run.refuse(Tag.BAD_STATE, "a field holds a view of a TreeSet; keep a copy instead");
      }
      return ordered(set, set.comparator());
    }
    if (type == PriorityQueue.class) {
      return ordered(object, ((PriorityQueue<?>) object).comparator());
    }
    if (object instanceof EnumSet<?> members) {
      return new Anatomy(List.of(type, EnumSet.complementOf(members)), contents(object), true);
    }
    if (type == EnumMap.class) {
      return new Anatomy(type, contents(object), true);
    }
    return other(object, type);
  }

  private static Anatomy other(Object object, Class<?> type) {
    if (object instanceof BitSet bits) {
      // Not clone(), which trims the original.
      return new Anatomy(List.of(BitSet.valueOf(bits.toLongArray()), bits.size()), List.of(), true);
    }
    if (object instanceof StringBuilder text) {
      return new Anatomy(List.of(type, text.capacity()), List.of(text.toString()), true);
    }
    if (type == AtomicInteger.class || type == AtomicLong.class || type == AtomicBoolean.class) {
      return new Anatomy(type, List.of(object.toString()), true);
    }
    if (object instanceof AtomicReference<?> reference) {
      return new Anatomy(type, Collections.singletonList(reference.get()), true);
    }
    if (object instanceof Map.Entry<?, ?> entry
        && (type == java.util.AbstractMap.SimpleEntry.class
            || type == java.util.AbstractMap.SimpleImmutableEntry.class
            || type == Map.entry(0, 0).getClass())) {
      return new Anatomy(type, Arrays.asList(entry.getKey(), entry.getValue()), true);
    }
    if (isImmutable(object)) {
      return new Anatomy(List.of(type, takesNull(object)), contents(object), false);
    }
    if (VIEW.matcher(type.getName()).matches()) {
      return new Anatomy(type, List.of(backing(object)), true);
    }
    if (type.getName().equals("java.util.Collections$ReverseComparator2")) {
      return new Anatomy(type, List.of(((Comparator<?>) object).reversed()), true);
    }
    if (object == Collections.reverseOrder()) {
      return new Anatomy(type, List.of(), false);
    }
    return type.isHidden() ? lambda(object) : new Anatomy(type, Fields.values(object), true);
  }

  /** Returns whether this is one of the JDK's immutable collections. */
  static boolean isImmutable(Object object) {
    return IMMUTABLE.matcher(object.getClass().getName()).matches();
  }

  private static Anatomy ordered(Object collection, @Nullable Comparator<?> order) {
    List<@Nullable Object> children = contents(collection);
    children.add(order);
    return new Anatomy(collection.getClass(), children, true);
  }

  /** A key that was changed in place is still filed under its old value, which nothing shows. */
  private static void requireKeysInPlace(Set<?> keys) {
    for (Object key : keys) {
      if (key != null && !Leaves.has(key) && !keys.contains(key)) {
        throw Run.refuse(
            Tag.BAD_STATE,
            "a "
                + key.getClass().getSimpleName()
                + " was changed while it was a key of a set or a map; remove it first, or use a"
                + " copy");
      }
    }
  }

  private static List<@Nullable Object> contents(Object container) {
    if (container instanceof Set<?> keys) {
      requireKeysInPlace(keys);
    } else if (container instanceof Map<?, ?> map) {
      requireKeysInPlace(map.keySet());
    }
    if (container instanceof Collection<?> collection) {
      return new ArrayList<>(collection);
    }
    List<@Nullable Object> contents = new ArrayList<>();
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) container).entrySet()) {
      contents.add(entry.getKey());
      contents.add(entry.getValue());
    }
    return contents;
  }

  /** The results of {@code List.of} and of {@code Stream.toList} differ in nothing but this. */
  private static boolean takesNull(Object collection) {
    return collection instanceof List<?> list
        && (list.stream().anyMatch(Objects::isNull) || List.copyOf(list) != list);
  }

  @SuppressWarnings("unchecked") // The copy is emptied before anything is put in it.
  private static boolean reordersOnAccess(Object map) {
    Map<Object, Object> probe = (Map<Object, Object>) ((LinkedHashMap<?, ?>) map).clone();
    probe.clear();
    probe.put(0, 0);
    probe.put(1, 1);
    probe.put(0, 0);
    return probe.keySet().iterator().next().equals(1);
  }

  /** Returns the array or collection behind a view. */
  private static Object backing(Object view) {
    Object backing = SerialForm.of(view).references().get(0);
    // An immutable collection writes a stand-in for itself; its contents cannot change.
    return backing.getClass().getName().equals("java.util.CollSer")
        ? new ArrayList<>(contents(view))
        : backing;
  }

  /** The JDK's lambdas are closed too, but those that {@link Comparator} makes are serializable. */
  private static Anatomy lambda(Object object) {
    if (!(object instanceof Serializable)
        || !(SerialForm.of(object).self() instanceof SerializedLambda form)) {
      throw Run.refuse(
          Tag.BAD_STATE,
          "the checker cannot see inside a function that the JDK made; write a lambda instead");
    }
    return new Anatomy(
        object.getClass(),
        IntStream.range(0, form.getCapturedArgCount()).mapToObj(form::getCapturedArg).toList(),
        true);
  }
}
