package dev.hopcheck.internal.value;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Fields;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What the objects of a state held at one moment, to be put back in place.
 *
 * <p>This is a guess, and nothing rests on it. It leaves out what it cannot set, such as the size
 * of a hash table, so whoever rewinds must compare the state's key afterwards.
 */
public final class StateSnapshot {
  private static final Set<Class<?>> CONTAINERS =
      Set.of(
          ArrayList.class,
          LinkedList.class,
          ArrayDeque.class,
          PriorityQueue.class,
          HashSet.class,
          LinkedHashSet.class,
          TreeSet.class,
          HashMap.class,
          LinkedHashMap.class,
          TreeMap.class,
          EnumMap.class);

  private record Saved(Object owner, @Nullable Field field, @Nullable Object value) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Filled(Object container, @Nullable Object[] contents) {}

  private final List<Saved> saved = new ArrayList<>();

  /** Those that are inside others come first, and all come after the fields: keys must be right. */
  private final List<Filled> filled = new ArrayList<>();

  /** The game's key must have been read, so that nothing in it is refused. */
  public StateSnapshot(Object game, LeafNumbering symbols) {
    visit(game, symbols, new Visited());
  }

  private void visit(@Nullable Object object, LeafNumbering symbols, Visited visited) {
    if (object == null || object instanceof Integer) {
      return;
    }
    ClassLayout layout = symbols.shapeOf(object);
    if (layout.kind == ClassLayout.Kind.LEAF || symbols.constants().has(object)) {
      return;
    }
    if (layout.hasIdentity) {
      if (visited.numberOf(object) >= 0) {
        return;
      }
      visited.add(object);
    }
    if (layout.kind == ClassLayout.Kind.FIELDS) {
      for (Field field : layout.fields) {
        Object value = Calls.read(field, object);
        if (!layout.isFixed && !Modifier.isFinal(field.getModifiers())) {
          saved.add(new Saved(object, field, value));
        }
        visit(value, symbols, visited);
      }
    } else if (CONTAINERS.contains(object.getClass())) {
      @Nullable Object[] contents = HashTables.contents(object);
      for (Object part : contents) {
        visit(part, symbols, visited);
      }
      filled.add(new Filled(object, contents));
    } else {
      saveOther(object);
      if (layout.kind != ClassLayout.Kind.INTS) {
        for (Object child : ObjectStructure.of(object).children()) {
          visit(child, symbols, visited);
        }
      }
    }
  }

  private void saveOther(Object object) {
    if (object.getClass().isArray()) {
      int length = Array.getLength(object);
      Object copy = Array.newInstance(object.getClass().getComponentType(), length);
      System.arraycopy(object, 0, copy, 0, length);
      saved.add(new Saved(object, null, copy));
    } else if (object instanceof AtomicInteger || object instanceof AtomicLong) {
      saved.add(new Saved(object, null, ((Number) object).longValue()));
    } else if (object instanceof Proxy
        && Proxy.getInvocationHandler(object) instanceof Wrapper one) {
      for (Field field : Fields.of(one.getClass())) {
        if (!Modifier.isFinal(field.getModifiers())) {
          saved.add(new Saved(one, field, Calls.read(field, one)));
        }
      }
    }
  }

  /** Puts back what it can. It may run the {@code hashCode} or the comparator of a key. */
  public void rewind() {
    for (int i = 0; i < saved.size(); i++) {
      Saved one = saved.get(i);
      if (one.field() != null) {
        Calls.write(one.field(), one.owner(), one.value());
      } else if (one.owner() instanceof AtomicInteger number) {
        number.set(((Long) requireNonNull(one.value())).intValue());
      } else if (one.owner() instanceof AtomicLong number) {
        number.set((Long) requireNonNull(one.value()));
      } else {
        System.arraycopy(one.value(), 0, one.owner(), 0, Array.getLength(one.owner()));
      }
    }
    for (int i = 0; i < filled.size(); i++) {
      refill(filled.get(i).container(), filled.get(i).contents());
    }
  }

  @SuppressWarnings("unchecked") // It gets back what it held.
  private static void refill(Object container, @Nullable Object[] then) {
    @Nullable Object[] now = HashTables.contents(container);
    int differs = 0;
    while (differs < then.length && differs < now.length && then[differs] == now[differs]) {
      differs++;
    }
    if (differs == then.length && differs == now.length) {
      return;
    }
    if (container instanceof HashSet<?> set && hasOneMoreAt(differs, 1, then, now)) {
      set.remove(now[differs]);
    } else if (container instanceof Map<?, ?> some) {
      Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) some;
      if (differs % 2 == 0 && hasOneMoreAt(differs, 2, then, now)) {
        map.remove(now[differs]);
        return;
      }
      map.clear();
      for (int i = 0; i < then.length; i += 2) {
        map.put(then[i], then[i + 1]);
      }
    } else {
      ((Collection<?>) container).clear();
      Collections.addAll((Collection<@Nullable Object>) container, then);
    }
  }

  private static boolean hasOneMoreAt(
      int at, int width, @Nullable Object[] then, @Nullable Object[] now) {
    boolean rest = now.length == then.length + width;
    for (int i = at; rest && i < then.length; i++) {
      rest = then[i] == now[i + width];
    }
    return rest;
  }
}
