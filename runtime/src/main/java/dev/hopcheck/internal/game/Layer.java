package dev.hopcheck.internal.game;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Parameters;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One oracle or reduction with its arguments. Equal layers behave alike, because a layer is started
 * from nothing but its constructor and those arguments.
 */
public final class Layer {
  private final Constructor<?> constructor;
  private final Class<?> specification;
  private final Class<?> state;
  private final int inner;
  private final List<@Nullable Object> arguments;
  private final boolean stopsAtBad;
  private final List<Object> key;

  /**
   * Describes a layer.
   *
   * @param inner the position of the inner oracle among the constructor's parameters, or -1
   * @param arguments the constructor's other arguments
   */
  public Layer(
      Constructor<?> constructor,
      Class<?> specification,
      Class<?> state,
      int inner,
      List<@Nullable Object> arguments) {
    this(constructor, specification, state, inner, arguments, false);
  }

  private Layer(
      Constructor<?> constructor,
      Class<?> specification,
      Class<?> state,
      int inner,
      List<@Nullable Object> arguments,
      boolean stopsAtBad) {
    this.stopsAtBad = stopsAtBad;
    this.constructor = constructor;
    this.specification = specification;
    this.state = state;
    this.inner = inner;
    this.arguments = Collections.unmodifiableList(new ArrayList<>(arguments));
    this.key =
        List.of(
            constructor,
            specification,
            inner,
            stopsAtBad,
            arguments.stream().map(Parameters::keyOf).toList());
  }

  /**
   * Refuses a game that overrides a default method of its specification. The queries are the
   * abstract methods, so no adversary and no reduction would ever run the override.
   */
  public static void requireNoOverride(Class<?> type, Class<?> specification) {
    for (Method helper : specification.getMethods()) {
      if (helper.isDefault() && !helper.isBridge()) {
        for (Method method : type.getMethods()) {
          if (method.getName().equals(helper.getName())
              && Arrays.equals(method.getParameterTypes(), helper.getParameterTypes())
              && !method.getDeclaringClass().isAssignableFrom(specification)) {
            throw new Refusal(Tag.BAD_GAME, overrideOf(type.getSimpleName(), helper.getName()));
          }
        }
      }
    }
  }

  /** Says what is wrong with such a game. */
  public static String overrideOf(String game, String method) {
    return (game
            + " overrides "
            + method
            + ", a default method of its specification, which is no query;")
        + " make it abstract there, or remove the override";
  }

  /** Returns this layer as part of a game that ends once one of the layer's flags is set. */
  public Layer untilBad() {
    return new Layer(constructor, specification, state, inner, arguments, true);
  }

  public boolean stopsAtBad() {
    return stopsAtBad;
  }

  public Class<?> type() {
    return constructor.getDeclaringClass();
  }

  public Class<?> specification() {
    return specification;
  }

  /** Returns the generated record of this layer's state. */
  public Class<?> state() {
    return state;
  }

  public boolean isReduction() {
    return inner >= 0;
  }

  public Class<?> innerSpecification() {
    return constructor.getParameterTypes()[inner];
  }

  public List<@Nullable Object> arguments() {
    return arguments;
  }

  /** Returns whether each argument is a primitive, or the very object that an equal layer has. */
  public boolean sharesArgumentsWith(Layer other) {
    Class<?>[] types = constructor.getParameterTypes();
    return IntStream.range(0, arguments.size())
        .allMatch(
            i ->
                types[isReduction() && i >= inner ? i + 1 : i].isPrimitive()
                    || arguments.get(i) == other.arguments.get(i));
  }

  /** Runs the constructor. A reduction is given its inner oracle, and an oracle null. */
  public Object start(@Nullable Object innerOracle) {
    List<@Nullable Object> all = new ArrayList<>(arguments);
    if (isReduction()) {
      all.add(inner, innerOracle);
    }
    return Calls.construct(constructor, all.toArray());
  }

  /** Returns the name of a class with that of the class around it, if that says what it is for. */
  public static String nameOf(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return outer == null || outer.isAnnotationPresent(GameHop.class)
        ? type.getSimpleName()
        : outer.getSimpleName() + "." + type.getSimpleName();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Layer layer && key.equals(layer.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return Parameters.call(nameOf(type()), arguments);
  }
}
