package dev.hopcheck.internal.guard;

import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.value.Leaves;
import dev.hopcheck.runtime.Fraction;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Which hash codes are the same in every run. An identity hash may serve for look-ups, so long as
 * no game sees the number or the order that it gives.
 */
final class StableHashes {
  /** While a user's {@code hashCode} is on trial: the identity hash that it has used, if any. */
  private static final ThreadLocal<@Nullable Class<?> @Nullable []> TRIAL = new ThreadLocal<>();

  private static final ClassValue<Method> HASH_CODE = implementationsOf("hashCode");

  /** The JDK's types that hash nothing but numbers and their {@link ContainerContents}. */
  private static final List<Class<?>> BY_CONTENTS =
      List.of(
          Collection.class,
          Map.class,
          Map.Entry.class,
          Optional.class,
          OptionalDouble.class,
          Number.class,
          BitSet.class,
          ByteBuffer.class,
          Charset.class,
          HexFormat.class,
          Locale.class);

  private StableHashes() {}

  static ClassValue<Method> implementationsOf(String name) {
    return new ClassValue<>() {
      @Override
      protected Method computeValue(Class<?> type) {
        try {
          return type.getMethod(name);
        } catch (NoSuchMethodException e) {
          throw new IllegalArgumentException(e);
        }
      }
    };
  }

  /** Returns whether this is a record's method as the compiler writes it. */
  static boolean isImplicit(Method method) {
    return method.getDeclaringClass().isRecord() && Modifier.isFinal(method.getModifiers());
  }

  /** Returns a class whose identity hash goes into the value's hash code, or null if none does. */
  static @Nullable Class<?> identityIn(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass();
    }
    if (value == null
        || value instanceof Fraction
        || (Leaves.has(value) && !(value instanceof Class<?>))) {
      return null;
    }
    Method method = HASH_CODE.get(value.getClass());
    Class<?> owner = method.getDeclaringClass();
    if (value instanceof Proxy) {
      // An inner oracle objects by itself.
      int unused = value.hashCode();
      return value.getClass().getInterfaces()[0];
    }
    if (isImplicit(method)) {
      Class<?> inside = identityInAny(Fields.values(value));
      return inside != null ? inside : onTrial(value);
    }
    if (owner == Object.class || Site.isRuntime(owner.getName())) {
      return value.getClass();
    }
    if (!Site.isJdk(owner.getName())) {
      return onTrial(value);
    }
    return BY_CONTENTS.stream().anyMatch(type -> type.isInstance(value))
        ? identityInAny(ContainerContents.of(value))
        : value.getClass();
  }

  static @Nullable Class<?> identityInAny(Collection<?> values) {
    return values.stream()
        .<@Nullable Class<?>>map(StableHashes::identityIn)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Class<?> onTrial(Object value) {
    @Nullable Class<?>[] outer = TRIAL.get();
    @Nullable Class<?>[] found = new Class<?>[1];
    TRIAL.set(found);
    try {
      int unused = value.hashCode();
      return found[0];
    } finally {
      TRIAL.set(outer);
    }
  }

  /** Notes that a user's {@code hashCode} takes in the hash code of a part. */
  static void mixedIn(@Nullable Object part) {
    @Nullable Class<?>[] found = TRIAL.get();
    if (found != null && found[0] == null) {
      found[0] = identityIn(part);
    }
  }

  static String name(Class<?> type) {
    return type.isHidden()
        ? "a lambda"
        : type.isAnonymousClass() ? type.getName() : type.getSimpleName();
  }
}
