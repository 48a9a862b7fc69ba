package dev.hopcheck.internal.value;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Pair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

  private record Instance(Class<?> type) {}

  private record Array(Class<?> type) {}

  private static final int DEEPEST = 200;

  /** Returns the content of an answer or of a query's argument, which must be plain data. */
  public static Content ofData(@Nullable Object value) {
    return of(value, true, 0);
  }

  /** Returns the content of any object. Sets and maps lose their order. */
  public static Content ofAnything(@Nullable Object value) {
    return of(value, false, 0);
  }

  private static Content of(@Nullable Object value, boolean data, int depth) {
    if (value == null || Leaves.has(value)) {
      return new Content(value == null ? Kind.NULL : value, List.of());
    }
    if (depth > DEEPEST) {
      throw Run.refuse(Tag.BAD_ANSWER, "a value that contains itself cannot be compared");
    }
    Function<Collection<?>, List<Content>> each =
        values -> values.stream().map(part -> of(part, data, depth + 1)).toList();
    Class<?> type = value.getClass();
    if (type.isRecord()) {
      return new Content(new Instance(type), each.apply(Fields.values(value)));
    }
    if (type.isArray()) {
      return new Content(new Array(type), each.apply(Anatomy.elements(value)));
    }
    if (value instanceof List<?> list && Site.isJdk(type.getName())) {
      return new Content(Kind.SEQUENCE, each.apply(list));
    }
    if (value instanceof Optional<?> optional) {
      return new Content(Kind.OPTIONAL, each.apply(optional.stream().toList()));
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
      return unordered(each.apply(set));
    }
    if (value instanceof Map<?, ?> map) {
      return unordered(
          map.entrySet().stream()
              .map(
                  e -> new Content(Kind.ENTRY, each.apply(Arrays.asList(e.getKey(), e.getValue()))))
              .toList());
    }
    if (value instanceof Collection<?> collection) {
      return new Content(Kind.SEQUENCE, each.apply(collection));
    }
    Anatomy anatomy = Anatomy.of(value);
    Object kind = anatomy.label() == type ? new Instance(type) : anatomy.label();
    return new Content(kind, each.apply(anatomy.children()));
  }

  private static Content unordered(List<Content> members) {
    return new Content(
        Kind.SET, members.stream().sorted(Comparator.comparing(Content::toString)).toList());
  }

  /**
   * Returns a copy of plain data that shares nothing mutable with it, and depends only on its
   * content.
   */
  public static @Nullable Object copy(@Nullable Object data) {
    if (data == null || Leaves.has(data)) {
      return data;
    }
    Content content = ofData(data);
    if (content.isFrozen()) {
      return data;
    }
    Object copy = content.rebuild(data);
    if (!ofData(copy).equals(content)) {
      throw Run.refuse(
          Tag.BAD_ANSWER, content + " cannot be copied: its record's constructor changes it");
    }
    return copy;
  }

  private boolean isFrozen() {
    return kind != Kind.SEQUENCE
        && !(kind instanceof Array)
        && parts.stream().allMatch(Content::isFrozen);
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
  public String toString() {
    String inside = parts.stream().map(Content::toString).collect(joining(", "));
    if (kind instanceof Kind container) {
      return switch (container) {
        case NULL -> "null";
        case SEQUENCE -> "[" + inside + "]";
        case OPTIONAL -> parts.isEmpty() ? "Optional.empty" : "Optional[" + inside + "]";
        case SET -> "{" + inside + "}";
        case ENTRY -> parts.get(0) + ": " + parts.get(1);
      };
    }
    if (kind instanceof Instance instance) {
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
