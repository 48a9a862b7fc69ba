package dev.hopcheck.internal.value;

import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.RandomFunction;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that can be told about one object, short of looking inside the objects that it refers to.
 *
 * @param label its class, with whatever hidden settings affect its behaviour
 * @param children what it refers to, in the order in which code would meet them
 * @param hasIdentity whether two references to it differ from references to two equal copies
 */
record Anatomy(Object label, List<? extends @Nullable Object> children, boolean hasIdentity) {
  static Anatomy of(Object object) {
    Class<?> type = object.getClass();
    if (type.isArray()) {
      return new Anatomy(type, elements(object), true);
    }
    if (Proxy.isProxyClass(type)) {
      return Proxy.getInvocationHandler(object) instanceof Wrapper wrapper
          ? new Anatomy(type, List.of(wrapper.wrapped()), true)
          : new Anatomy(new Identity(object), List.of(), false);
    }
    if (object instanceof RandomFunction<?, ?> || object instanceof Domain<?>) {
      return new Anatomy(type, Fields.values(object), !(object instanceof Domain<?>));
    }
    return Site.isJdk(type.getName())
        ? JdkAnatomy.of(object)
        : new Anatomy(type, Fields.values(object), !type.isRecord());
  }

  static List<@Nullable Object> elements(Object array) {
    List<@Nullable Object> elements = new ArrayList<>();
    for (int i = 0; i < java.lang.reflect.Array.getLength(array); i++) {
      elements.add(java.lang.reflect.Array.get(array, i));
    }
    return elements;
  }
}
