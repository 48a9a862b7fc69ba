package dev.hopcheck.internal.value;

import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.runtime.Domain;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that can be told about one object, short of looking inside the objects that it refers to.
 *
 * @param label its class, with whatever hidden settings affect its behaviour
 * @param children what it refers to, in the order in which code would meet them
 */
record ObjectStructure(Object label, List<? extends @Nullable Object> children) {
  static ObjectStructure of(Object object) {
    Class<?> type = object.getClass();
    if (type.isArray()) {
      return new ObjectStructure(type, elements(object));
    }
    if (Proxy.isProxyClass(type)) {
      return Proxy.getInvocationHandler(object) instanceof Wrapper wrapper
          ? new ObjectStructure(type, List.of(wrapper.wrapped()))
          : new ObjectStructure(new Identity(object), List.of());
    }
    return Site.isJdk(type.getName())
        ? JdkStructure.of(object)
        : new ObjectStructure(type, Fields.values(object));
  }

  /** Returns whether two references to the object differ from references to two equal copies. */
  static boolean hasIdentity(Object object) {
    return !(object.getClass().isRecord()
        || object instanceof Domain<?>
        || object instanceof Optional<?>
        || JdkStructure.isImmutable(object));
  }

  static List<@Nullable Object> elements(Object array) {
    List<@Nullable Object> elements = new ArrayList<>();
    for (int i = 0; i < java.lang.reflect.Array.getLength(array); i++) {
      elements.add(java.lang.reflect.Array.get(array, i));
    }
    return elements;
  }
}
