package dev.hopcheck.internal.run;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the type variables of a type and of its supertypes stand for. */
public final class Generics {
  private final Map<Type, Type> bindings = new HashMap<>();

  private Generics() {}

  public static Generics of(Type type) {
    Generics generics = new Generics();
    generics.bind(type);
    return generics;
  }

  public static Class<?> erase(Type type) {
    if (type instanceof ParameterizedType parameterized) {
      return erase(parameterized.getRawType());
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  /** Returns the only type argument of a type such as {@code Optional<T>}. */
  public static Type argument(Type type) {
    return type instanceof ParameterizedType parameterized
        ? parameterized.getActualTypeArguments()[0]
        : Object.class;
  }

  /** Returns the type with every known variable replaced. */
  public Type resolve(Type type) {
    if (type instanceof ParameterizedType parameterized) {
      return new Applied(
          erase(type),
          Arrays.stream(parameterized.getActualTypeArguments()).map(this::resolve).toList());
    }
    return bindings.getOrDefault(type, type);
  }

  private void bind(Type type) {
    Class<?> erased = erase(type);
    if (type instanceof ParameterizedType parameterized) {
      TypeVariable<?>[] variables = erased.getTypeParameters();
      Type[] arguments = parameterized.getActualTypeArguments();
      for (int i = 0; i < variables.length; i++) {
        bindings.put(variables[i], arguments[i]);
      }
    }
    List<Type> parents = new ArrayList<>(List.of(erased.getGenericInterfaces()));
    if (erased.getGenericSuperclass() != null) {
      parents.add(erased.getGenericSuperclass());
    }
    parents.stream().map(this::resolve).toList().forEach(this::bind);
  }

  private record Applied(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(Type[]::new);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return null;
    }

    @Override
    public String toString() {
      return arguments.stream()
          .map(Type::getTypeName)
          .collect(joining(", ", raw.getSimpleName() + "<", ">"));
    }
  }
}
