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
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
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
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The {@link ObjectStructure} of JDK objects, whose fields are closed to reflection. A class that
 * is not listed here is refused, for it might hide something. {@link StateKeys} reads hash tables
 * itself.
 */
final class JdkStructure {
  private static final Set<Class<?>> SEQUENCES =
      Set.of(
          ArrayList.class,
          LinkedList.class,
          ArrayDeque.class,
          LinkedHashSet.class,
          java.util.concurrent.CopyOnWriteArrayList.class);
  private static final Set<Class<?>> STATELESS =
      Set.of(
          Collections.reverseOrder().getClass(),
          Function.identity().getClass(),
          UnaryOperator.identity().getClass());
  private static final Pattern IMMUTABLE =
      Pattern.compile(
          "java\\.util\\.(ImmutableCollections\\$(List12|ListN|SubList|Set12|SetN|Map1|MapN)"
              + "|Collections\\$(Empty|Singleton|Copies)(List|Set|Map))");
  private static final Pattern VIEW =
      Pattern.compile(
          "java\\.util\\.(Arrays\\$ArrayList"
              + "|Collections\\$(Unmodifiable|Synchronized)(RandomAccessList|List|Set|Map))");

  private static final ClassValue<Boolean> IS_IMMUTABLE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return IMMUTABLE.matcher(type.getName()).matches();
        }
      };

  private JdkStructure() {}

  static ObjectStructure of(Object object) {
    Class<?> type = object.getClass();
    if (SEQUENCES.contains(type)) {
      return new ObjectStructure(type, contents(object));
    }
    if (object instanceof Vector<?> vector) {
      return new ObjectStructure(List.of(type, vector.capacity()), contents(object));
    }
    if (object instanceof Optional<?> optional) {
      return new ObjectStructure(type, optional.stream().toList());
    }
    if (type == LinkedHashMap.class) {
      return new ObjectStructure(List.of(type, reordersOnAccess(object)), contents(object));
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
      return new ObjectStructure(List.of(type, EnumSet.complementOf(members)), contents(object));
    }
    if (type == EnumMap.class) {
      // Only its serial form says which keys an empty one takes.
      boolean empty = ((Map<?, ?>) object).isEmpty();
      return new ObjectStructure(empty ? SerialForm.of(object).settings() : type, contents(object));
    }
    return other(object, type);
  }

  private static ObjectStructure other(Object object, Class<?> type) {
    if (object instanceof BitSet bits) {
      // Not clone(), which trims the original.
      return new ObjectStructure(
          List.of(BitSet.valueOf(bits.toLongArray()), bits.size()), List.of());
    }
    if (object instanceof StringBuilder text) {
      return new ObjectStructure(List.of(type, text.capacity()), List.of(text.toString()));
    }
    if (type == AtomicInteger.class || type == AtomicLong.class || type == AtomicBoolean.class) {
      return new ObjectStructure(type, List.of(object.toString()));
    }
    if (object instanceof AtomicReference<?> reference) {
      return new ObjectStructure(type, Collections.singletonList(reference.get()));
    }
    if (object instanceof Map.Entry<?, ?> entry
        && (type == java.util.AbstractMap.SimpleEntry.class
            || type == java.util.AbstractMap.SimpleImmutableEntry.class
            || type == Map.entry(0, 0).getClass())) {
      return new ObjectStructure(type, Arrays.asList(entry.getKey(), entry.getValue()));
    }
    if (isImmutable(object)) {
      return new ObjectStructure(List.of(type, takesNull(object)), contents(object));
    }
    if (VIEW.matcher(type.getName()).matches()) {
      return new ObjectStructure(type, List.of(backing(object)));
    }
    if (type.getName().equals("java.util.Collections$ReverseComparator2")) {
      return new ObjectStructure(type, List.of(((Comparator<?>) object).reversed()));
    }
    if (STATELESS.contains(type)) {
      return new ObjectStructure(type, List.of());
    }
    return type.isHidden() ? lambda(object) : new ObjectStructure(type, Fields.values(object));
  }

  /** Returns whether this is one of the JDK's immutable collections. */
  static boolean isImmutable(Object object) {
    return IS_IMMUTABLE.get(object.getClass());
  }

  private static ObjectStructure ordered(Object collection, @Nullable Comparator<?> order) {
    List<@Nullable Object> children = contents(collection);
    children.add(order);
    return new ObjectStructure(collection.getClass(), children);
  }

  private static List<@Nullable Object> contents(Object container) {
    Object keyed = container instanceof Map<?, ?> map ? map.keySet() : container;
    if (keyed instanceof Set<?> keys) {
      for (Object key : keys) {
        HashTables.requireInPlace(keys, key);
      }
    }
    return new ArrayList<>(Arrays.asList(HashTables.contents(container)));
  }

  /** The results of {@code List.of} and of {@code Stream.toList} differ in nothing but this. */
  private static boolean takesNull(Object collection) {
    try {
      // Throwing is slow, and is needed only for a subList, which is copied either way.
      return collection instanceof List<?> list
          && (list.stream().anyMatch(Objects::isNull)
              || (List.copyOf(list) != list && !list.contains(null)));
    } catch (NullPointerException refused) {
      return false;
    }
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
    Object backing =
        ViewSources.sourceOf(view).orElseGet(() -> SerialForm.of(view).references().get(0));
    // An immutable collection writes a stand-in for itself; its contents cannot change. No
    // real view has an Optional behind it, so none is taken for this one.
    return backing.getClass().getName().equals("java.util.CollSer")
        ? Optional.of(contents(view))
        : backing;
  }

  /** The JDK's lambdas are closed too, but those that {@link Comparator} makes are serializable. */
  private static ObjectStructure lambda(Object object) {
    if (!(object instanceof Serializable)
        || !(SerialForm.of(object).self() instanceof SerializedLambda form)) {
      throw Run.refuse(
          Tag.BAD_STATE,
          "the checker cannot see inside a function that the JDK made; write a lambda instead");
    }
    return new ObjectStructure(
        object.getClass(),
        IntStream.range(0, form.getCapturedArgCount()).mapToObj(form::getCapturedArg).toList());
  }
}
