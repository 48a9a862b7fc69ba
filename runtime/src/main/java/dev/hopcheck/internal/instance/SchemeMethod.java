package dev.hopcheck.internal.instance;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.In;
import dev.hopcheck.annotations.OneToOne;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Ranges;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Domain;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * With {@link OneToOneInputs}, all that a theorem may rely on about an abstract method of a scheme.
 * Both engines read it here.
 *
 * @param result the result's type, in terms of the theorem's type variables
 * @param domain the method that gives the domain of the result, if {@code @In} names one
 */
public record SchemeMethod(
    Type result, boolean deterministic, Optional<Range> range, Optional<Method> domain) {

  public static SchemeMethod of(Type scheme, Method method) {
    In in = method.getAnnotation(In.class);
    Type result = Generics.of(scheme).resolve(method.getGenericReturnType());
    Ranges.requireFit(method.getAnnotation(Range.class), result);
    return new SchemeMethod(
        result,
        method.isAnnotationPresent(Deterministic.class)
            || method.isAnnotationPresent(OneToOne.class)
            || method.getReturnType() == Domain.class,
        Optional.ofNullable(method.getAnnotation(Range.class)),
        Optional.ofNullable(in).map(named -> find(Generics.erase(scheme), method, named.value())));
  }

  /** Returns whether the type is one of the theorem's type variables. */
  public static boolean isVariable(Type type) {
    return type instanceof TypeVariable<?> variable
        && variable.getGenericDeclaration() instanceof Class<?> owner
        && owner.isAnnotationPresent(GameHop.class);
  }

  private static Method find(Class<?> scheme, Method method, String name) {
    return Stream.of(scheme.getMethods())
        .filter(one -> one.getName().equals(name) && one.getReturnType() == Domain.class)
        .filter(
            one ->
                one.getParameterCount() == 0
                    || Arrays.equals(one.getParameterTypes(), method.getParameterTypes()))
        .max(Comparator.comparing(Method::getParameterCount))
        .map(Calls::open)
        .orElseThrow(
            () ->
                Run.refuse(
                    Tag.BAD_SCHEME,
                    ("@In on " + method.getName() + " needs a method " + name)
                        + " that returns a Domain, and takes no parameters or the same ones"));
  }
}
