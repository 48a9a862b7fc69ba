package dev.hopcheck.processor.report.result;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import dev.hopcheck.check.Verdict;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes records as JSON, and reads them back. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .setPrettyPrinting()
          .disableHtmlEscaping()
          .registerTypeAdapter(
              Verdict.class,
              (JsonSerializer<Verdict>)
                  (verdict, type, context) -> new JsonPrimitive(verdict.toString()))
          .create();

  private record Component(Method accessor, boolean optional) {}

  private static final ClassValue<List<Component>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected List<Component> computeValue(Class<?> type) {
          List<Component> components = new ArrayList<>();
          for (RecordComponent one : type.getRecordComponents()) {
            boolean optional = one.getAnnotatedType().isAnnotationPresent(Nullable.class);
            components.add(new Component(one.getAccessor(), optional));
          }
          return components;
        }
      };

  private Json() {}

  public static byte[] write(Object value) {
    return (GSON.toJson(value) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** Returns nothing unless the bytes hold such a record, with every part that may not be null. */
  public static <T extends Record> Optional<T> read(byte[] bytes, Class<T> type) {
    try {
      T value = GSON.fromJson(new String(bytes, StandardCharsets.UTF_8), type);
      return isWhole(value) ? Optional.ofNullable(value) : Optional.empty();
    } catch (JsonParseException | ReflectiveOperationException foreign) {
      return Optional.empty();
    }
  }

  private static boolean isWhole(@Nullable Object value) throws ReflectiveOperationException {
    List<@Nullable Object> parts = new ArrayList<>();
    if (value instanceof Collection<?> list) {
      parts.addAll(list);
    } else if (value instanceof Map<?, ?> map) {
      parts.addAll(map.values());
    } else if (value instanceof Record) {
      for (Component component : COMPONENTS.get(value.getClass())) {
        Object part = component.accessor().invoke(value);
        if (part != null || !component.optional()) {
          parts.add(part);
        }
      }
    }
    for (Object part : parts) {
      if (!isWhole(part)) {
        return false;
      }
    }
    return value != null;
  }
}
