package dev.hopcheck.processor.report.page;

import com.samskivert.mustache.BasicCollector;
import com.samskivert.mustache.Mustache;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets templates read the components and the public methods of records, and nothing else of any
 * object. The library's own search throws an exception for each miss, which a cold JVM feels.
 */
final class RecordCollector extends BasicCollector {
  @Override
  public Mustache.@Nullable VariableFetcher createFetcher(Object context, String name) {
    if (!(context instanceof Record)) {
      return context instanceof Map<?, ?> ? super.createFetcher(context, name) : null;
    }
    for (Field field : context.getClass().getDeclaredFields()) {
      if (field.getName().equals(name) && field.trySetAccessible()) {
        return (owner, unused) -> field.get(owner);
      }
    }
    for (Method method : context.getClass().getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == 0) {
        return (owner, unused) -> method.invoke(owner);
      }
    }
    return null;
  }

  /** An empty string is false. The library's option for that would format every section's value. */
  @Override
  public @Nullable Iterator<?> toIterator(Object value) {
    return "".equals(value) ? Collections.emptyIterator() : super.toIterator(value);
  }

  @Override
  public <K, V> Map<K, V> createFetcherCache() {
    return new ConcurrentHashMap<>();
  }
}
