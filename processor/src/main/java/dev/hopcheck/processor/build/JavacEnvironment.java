package dev.hopcheck.processor.build;

import com.sun.source.util.JavacTask;
import dev.hopcheck.internal.run.Site;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/** Finds javac's own environment, which Gradle keeps in a field and IntelliJ behind a proxy. */
public final class JavacEnvironment {
  private static final int DEEPEST = 6;

  private JavacEnvironment() {}

  /** Returns nothing under another compiler. */
  public static Optional<ProcessingEnvironment> behind(ProcessingEnvironment given) {
    List<Object> layer = List.of(given);
    for (int depth = 0; depth < DEEPEST; depth++) {
      List<Object> inside = new ArrayList<>();
      for (Object wrapper : layer) {
        if (wrapper instanceof ProcessingEnvironment environment && isJavacs(environment)) {
          return Optional.of(environment);
        }
        inside.addAll(wrapped(wrapper));
      }
      layer = inside;
    }
    return Optional.empty();
  }

  private static boolean isJavacs(ProcessingEnvironment environment) {
    try {
      return JavacTask.instance(environment) != null;
    } catch (IllegalArgumentException | NoClassDefFoundError other) {
      return false;
    }
  }

  private static List<Object> wrapped(Object wrapper) {
    if (wrapper instanceof Proxy) {
      return List.of(Proxy.getInvocationHandler(wrapper));
    }
    List<Object> found = new ArrayList<>();
    for (Class<?> type = wrapper.getClass();
        !Site.isJdk(type.getName());
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        try {
          if (field.trySetAccessible() && field.get(wrapper) instanceof ProcessingEnvironment one) {
            found.add(one);
          }
        } catch (IllegalAccessException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return found;
  }
}
