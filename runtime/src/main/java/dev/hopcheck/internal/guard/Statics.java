package dev.hopcheck.internal.guard;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Leaves;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * The objects that static fields reach, in the classes of one loader. Once the initialiser that
 * made one has ended, nothing may change it: it would be state that no game owns.
 */
public final class Statics {
  /** Writing to one of these changes no other object, as writing to a view would. */
  private static final Set<Class<?>> SELF_CONTAINED =
      new HashSet<>(
          List.of(
              ArrayList.class,
              LinkedList.class,
              ArrayDeque.class,
              HashSet.class,
              LinkedHashSet.class,
              HashMap.class,
              LinkedHashMap.class,
              TreeMap.class,
              BitSet.class,
              StringBuilder.class));

  private record Initialiser(Class<?> type, List<Object> captured) {}

  private record SeenContents(Object container, String field, Object contents) {}

  private final Map<Thread, Deque<Initialiser>> running = new ConcurrentHashMap<>();
  private final Set<String> initialised = ConcurrentHashMap.newKeySet();
  private final IdentityHashMap<Object, String> fields = new IdentityHashMap<>();
  private final Set<Class<?>> classes = ConcurrentHashMap.newKeySet();
  private final List<SeenContents> snapshots = new ArrayList<>();
  private final IdentityHashMap<Object, String> trimmed = new IdentityHashMap<>();
  private long size;

  /** Returns the text that refuses a write to a static field, or to what it holds. */
  public static String objection(String field) {
    return "this changes the static field "
        + field
        + ", which outlives the game; keep state in the fields of an oracle";
  }

  static Statics of(Class<?> type) {
    return ((Guarded) type.getClassLoader()).statics();
  }

  /** Returns whether the static initialiser of a class has ended. */
  public boolean hasInitialised(String className) {
    return initialised.contains(className);
  }

  void begin(Class<?> type) {
    running
        .computeIfAbsent(Thread.currentThread(), unused -> new ArrayDeque<>())
        .push(new Initialiser(type, new ArrayList<>()));
  }

  private @Nullable Initialiser current() {
    Deque<Initialiser> nested = running.isEmpty() ? null : running.get(Thread.currentThread());
    return nested == null ? null : nested.peek();
  }

  /** Notes an object that the JDK keeps out of sight, as a comparator keeps its key. */
  void capture(Object kept) {
    Initialiser current = current();
    if (current != null) {
      current.captured().add(kept);
    }
  }

  synchronized void end() {
    Deque<Initialiser> nested = requireNonNull(running.get(Thread.currentThread()));
    Initialiser ended = nested.pop();
    if (nested.isEmpty()) {
      running.remove(Thread.currentThread());
    }
    String owner = ended.type().getSimpleName();
    for (Field field : ended.type().getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers())) {
        freeze(Calls.read(Calls.open(field), ended.type()), owner + "." + field.getName());
      }
    }
    ended.captured().forEach(kept -> freeze(kept, "of " + owner));
    initialised.add(ended.type().getName());
  }

  void beforeAssignment(String owner, String field) {
    Initialiser current = current();
    if (current == null || !current.type().getName().equals(owner)) {
      throw Run.refuse(Tag.SHARED_STATE, objection(field));
    }
  }

  void beforeWrite(Object target) {
    if (classes.contains(target.getClass())) {
      requireUnfrozen(target);
    }
  }

  private synchronized void requireUnfrozen(Object target) {
    String field = fields.get(target);
    if (field != null) {
      throw Run.refuse(Tag.SHARED_STATE, objection(field));
    }
  }

  synchronized void beforeMeasuring(Object bits) {
    String field = trimmed.get(bits);
    if (field != null) {
      throw Run.refuse(
          Tag.SHARED_STATE,
          "the static field "
              + field
              + " holds a BitSet whose size() changes when it is cloned; use length()");
    }
  }

  /** Looks for a change after a write through what may be a view, or through a collector. */
  void afterWrite(@Nullable Object target) {
    if (target == null || !SELF_CONTAINED.contains(target.getClass())) {
      requireUnchanged();
    }
  }

  private synchronized void requireUnchanged() {
    Run run = Run.current();
    if (run != null) {
      run.spend(size / 16);
    }
    for (SeenContents snapshot : snapshots) {
      if (!same(snapshot.contents(), contents(snapshot.container()))) {
        throw Run.refuse(Tag.SHARED_STATE, objection(snapshot.field()));
      }
    }
  }

  private void freeze(@Nullable Object root, String field) {
    Deque<Object> open = new ArrayDeque<>();
    if (root != null) {
      open.add(root);
    }
    while (!open.isEmpty()) {
      Object object = open.remove();
      boolean inert = object instanceof Enum<?> ? !isUsers(object) : Leaves.has(object);
      if (!inert && !(object instanceof Proxy) && fields.putIfAbsent(object, field) == null) {
        classes.add(object.getClass());
        children(object, field).stream().filter(Objects::nonNull).forEach(open::add);
      }
    }
  }

  private List<@Nullable Object> children(Object object, String field) {
    List<@Nullable Object> children = new ArrayList<>();
    Class<?> type = object.getClass();
    for (; !type.isArray() && !Site.isJdk(type.getName()); type = type.getSuperclass()) {
      for (Field part : type.getDeclaredFields()) {
        if (!Modifier.isStatic(part.getModifiers())) {
          children.add(Calls.read(Calls.open(part), object));
        }
      }
    }
    if (object instanceof LinkedHashMap<?, ?> map && reordersOnAccess(map)) {
      throw Run.refuse(
          Tag.SHARED_STATE,
          "the static field " + field + " holds a map that each look-up reorders; use a plain one");
    }
    if (object instanceof BaseStream<?, ?> stream && !isUsers(stream) && !isSpent(stream)) {
      throw Run.refuse(
          Tag.SHARED_STATE,
          "the static field "
              + field
              + " holds a stream, which its first use changes; keep a List");
    }
    if (object instanceof BitSet bits && shrinksIfCloned(bits)) {
      trimmed.put(bits, field);
    }
    if (object instanceof ByteBuffer buffer && buffer.hasArray() && buffer.arrayOffset() == 0) {
      children.add(buffer.array());
    } else if (type != Object.class && type != Record.class && type != Enum.class) {
      Object contents = contents(object);
      int length = Array.getLength(contents);
      Object copy = Array.newInstance(contents.getClass().getComponentType(), length);
      System.arraycopy(contents, 0, copy, 0, length);
      snapshots.add(new SeenContents(object, field, copy));
      size += length + 1;
      if (copy instanceof Object[] references) {
        Collections.addAll(children, references);
      }
    }
    return children;
  }

  private static boolean isSpent(BaseStream<?, ?> stream) {
    try {
      Object unused = stream.onClose(() -> {});
      return false;
    } catch (IllegalStateException spent) {
      return true;
    }
  }

  private static boolean shrinksIfCloned(BitSet bits) {
    int before = bits.size();
    Object unused = bits.clone();
    return bits.size() != before;
  }

  private static boolean reordersOnAccess(Map<?, ?> map) {
    if (map.size() < 2) {
      return false;
    }
    Object first = map.keySet().iterator().next();
    Object unused = map.get(first);
    return !Objects.equals(first, map.keySet().iterator().next());
  }

  private static boolean isUsers(Object object) {
    return Site.isUsers(object.getClass());
  }

  /** Returns an array of what the container holds. */
  private static Object contents(Object container) {
    return container.getClass().isArray() ? container : ContainerContents.of(container).toArray();
  }

  private static boolean same(Object before, Object now) {
    return before instanceof Object[] references
        ? Arrays.equals(references, (Object[]) now, (a, b) -> a == b ? 0 : 1)
        : Objects.deepEquals(before, now);
  }
}
