package dev.hopcheck.internal.value;

import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Pair;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable copy of a value, which compares and prints by content.
 *
 * @param kind the value itself if it is a leaf, else its class or the sort of container that it is
 */
public record Content(Object kind, List<Content> parts) {
  private enum Kind {
    NULL,
    SEQUENCE,
    OPTIONAL,
    SET,
    ENTRY
  }

  /** This and {@link Content} spell out their methods, which are slow to start when implicit. */
  private record OfClass(Class<?> type) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof OfClass that && type == that.type;
    }

    @Override
    public int hashCode() {
      return type.hashCode();
    }
  }

  private record Array(Class<?> type) {}

  private static final int DEEPEST = 200;
  private static final Content NULL = new Content(Kind.NULL, List.of());
  private static final Content TRUE = new Content(true, List.of());
  private static final Content FALSE = new Content(false, List.of());

  /** Returns the content of an answer or of a query's argument, which must be plain data. */
  public static Content ofData(@Nullable Object value) {
    return of(value, true, 0);
  }

  /** Returns the content of any object. Sets and maps lose their order. */
  public static Content ofAnything(@Nullable Object value) {
    return of(value, false, 0);
  }

  private static Content of(@Nullable Object value, boolean data, int depth) {
    if (value == null) {
      return NULL;
    }
    if (value instanceof Boolean truth) {
      return truth ? TRUE : FALSE;
    }
    return Leaves.has(value) ? new Content(value, List.of()) : composite(value, data, depth);
  }

  private static List<Content> each(Collection<?> values, boolean data, int depth) {
    List<Content> parts = new ArrayList<>(values.size());
    for (Object value : values) {
      parts.add(of(value, data, depth + 1));
    }
    return parts;
  }

  private static Content composite(Object value, boolean data, int depth) {
    if (depth > DEEPEST) {
      throw Run.refuse(Tag.BAD_ANSWER, "a value that contains itself cannot be compared");
    }
    Class<?> type = value.getClass();
    if (value instanceof Record) {
      return new Content(new OfClass(type), each(Fields.values(value), data, depth));
    }
    if (value instanceof Optional<?> optional) {
      return new Content(
          Kind.OPTIONAL,
          optional.isEmpty() ? List.of() : List.of(of(optional.get(), data, depth + 1)));
    }
    if (type.isArray()) {
      return new Content(new Array(type), each(ObjectStructure.elements(value), data, depth));
    }
    if (value instanceof List<?> list && Site.isJdk(type.getName())) {
      return new Content(Kind.SEQUENCE, each(list, data, depth));
    }
    if (data) {
      throw Run.refuse(
          Tag.BAD_ANSWER,
          "a "
              + type.getName()
              + " cannot be a query's answer or argument; use primitives, strings, enums, records,"
              + " arrays, lists and Optional");
    }
    if (value instanceof Set<?> set) {
      return unordered(each(set, false, depth));
    }
    if (value instanceof Map<?, ?> map) {
      List<Content> entries = new ArrayList<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        List<?> both = Arrays.asList(entry.getKey(), entry.getValue());
        entries.add(new Content(Kind.ENTRY, each(both, false, depth)));
      }
      return unordered(entries);
    }
    if (value instanceof Collection<?> collection) {
      return new Content(Kind.SEQUENCE, each(collection, false, depth));
    }
    ObjectStructure structure = ObjectStructure.of(value);
    Object kind = structure.label() == type ? new OfClass(type) : structure.label();
    return new Content(kind, each(structure.children(), false, depth));
  }

  private static Content unordered(List<Content> members) {
    if (members.size() > 1) {
      IdentityHashMap<Content, String> texts = new IdentityHashMap<>();
      members.forEach(member -> texts.put(member, member.toString()));
      members.sort(Comparator.comparing(texts::get));
    }
    return new Content(Kind.SET, members);
  }

  /**
   * Returns a copy of plain data that shares nothing mutable with it, and depends only on its
   * content.
   */
  public static @Nullable Object copy(@Nullable Object data) {
    if (data == null || isFrozen(data, 0)) {
      return data;
    }
    Content content = ofData(data);
    Object copy = content.rebuild(data);
    if (!ofData(copy).equals(content)) {
      throw Run.refuse(
          Tag.BAD_ANSWER, content + " cannot be copied: its record's constructor changes it");
    }
    return copy;
  }

  /** Returns whether this is plain data that nobody can change. */
  public static boolean isFrozen(@Nullable Object value) {
    return isFrozen(value, 0);
  }

  private static boolean isFrozen(@Nullable Object value, int depth) {
    if (value == null || Leaves.has(value)) {
      return true;
    }
    if (value instanceof Optional<?> optional) {
      return depth <= DEEPEST && isFrozen(optional.orElse(null), depth + 1);
    }
    if (depth > DEEPEST || !(value instanceof Record)) {
      return false;
    }
    for (Field field : Fields.of(value.getClass())) {
      if (!isFrozen(Calls.read(field, value), depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private Object rebuild(Object data) {
    if (data instanceof Optional<?> optional) {
      return optional.map(Content::copy);
    }
    if (data instanceof List<?> list) {
      List<@Nullable Object> copy = new ArrayList<>();
      list.forEach(element -> copy.add(copy(element)));
      return copy;
    }
    Class<?> type = data.getClass();
    if (type.isRecord()) {
      return Calls.record(type, Fields.values(data).stream().map(Content::copy).toArray());
    }
    Object copy = java.lang.reflect.Array.newInstance(type.getComponentType(), parts.size());
    for (int i = 0; i < parts.size(); i++) {
      java.lang.reflect.Array.set(copy, i, copy(java.lang.reflect.Array.get(data, i)));
    }
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Content that)
        || !kind.equals(that.kind)
        || parts.size() != that.parts.size()) {
      return false;
    }
    for (int i = 0; i < parts.size(); i++) {
      if (!parts.get(i).equals(that.parts.get(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = kind.hashCode();
    for (int i = 0; i < parts.size(); i++) {
      hash = hash * 0x01000193 + parts.get(i).hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    StringJoiner inside = new StringJoiner(", ");
    for (Content part : parts) {
      inside.add(part.toString());
    }
    if (kind instanceof Kind container) {
      return switch (container) {
        case NULL -> "null";
        case SEQUENCE -> "[" + inside + "]";
        case OPTIONAL -> parts.isEmpty() ? "Optional.empty" : "Optional[" + inside + "]";
        case SET -> "{" + inside + "}";
        case ENTRY -> parts.get(0) + ": " + parts.get(1);
      };
    }
    if (kind instanceof OfClass instance) {
      Class<?> type = instance.type();
      String name = type.isHidden() ? "lambda" : type == Pair.class ? "" : type.getSimpleName();
      return name + "(" + inside + ")";
    }
    if (kind instanceof Array) {
      return "[" + inside + "]";
    }
    if (kind instanceof Enum<?> constant) {
      return constant.name();
    }
    return kind instanceof String text ? "\"" + text + "\"" : kind.toString();
  }
}
