package dev.hopcheck.processor.prover.replay;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.annotations.OneToOne;
import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.game.QuerySet;
import dev.hopcheck.internal.instance.SchemeMethod;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Proxies;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.runtime.Domain;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scheme that keeps its interface's promises, and makes up each result as it is asked. */
final class SeededScheme implements Proxies.Handler {

  /** A number that a scheme returns is often a length. */
  private static final int NUMBERS = 12;

  private static final int MOST_TRIES = 64;

  private final SeededValues values;
  private final TheoremParameter parameter;
  private final Map<String, SchemeMethod> promises = new HashMap<>();
  private final Map<List<Object>, Object> results = new HashMap<>();

  private final Set<String> oneToOne;
  private final Set<List<Object>> taken = new HashSet<>();

  private final OptionalInt size;
  private final Map<String, Long> givenSizes;

  /**
   * Makes a scheme.
   *
   * @param size what it gives for each of its sizes, or empty for any small numbers
   * @param givenSizes where it notes those, by the text of the call
   */
  SeededScheme(
      TheoremParameter parameter,
      SeededValues values,
      OptionalInt size,
      Map<String, Long> givenSizes) {
    this.size = size;
    this.givenSizes = givenSizes;
    this.oneToOne =
        QuerySet.methodsOf(Generics.erase(parameter.type())).stream()
            .filter(method -> method.isAnnotationPresent(OneToOne.class))
            .map(Query::signature)
            .collect(Collectors.toSet());
    this.parameter = parameter;
    this.values = values;
  }

  @Override
  public Object answer(Object proxy, Method method, Object[] arguments) {
    try {
      Class<?> boxed = MethodType.methodType(method.getReturnType()).wrap().returnType();
      return boxed.cast(call(proxy, method, arguments));
    } catch (RuntimeException | AssertionError thrown) {
      // The theorem speaks only of schemes that return.
      throw Run.refuse(Tag.NOT_CHECKED, "a scheme has no result for " + method.getName());
    }
  }

  private Object call(Object proxy, Method method, Object[] arguments) {
    if (method.getDeclaringClass() == Object.class) {
      throw new Stop("a scheme is no value");
    }
    String signature = Query.signature(method);
    SchemeMethod promise = promises.computeIfAbsent(signature, this::promiseOf);
    Operation.call(parameter, method, promise.deterministic()).ifPresent(values::count);
    List<Object> inputs = new ArrayList<>(Arrays.asList(arguments));
    if (!promise.deterministic()) {
      Object result = make(proxy, promise, arguments);
      inputs.add(0, proxy);
      values.observed().add(new SeededValues.Observed(signature, inputs, result));
      return result;
    }
    List<Object> key = List.of(signature, Content.ofData(inputs));
    Object result = results.get(key);
    if (result == null) {
      result =
          oneToOne.contains(signature)
              ? makeNew(proxy, signature, promise, arguments)
              : size.isPresent() && isSize(method, promise)
                  ? fixedSize(method, promise, arguments)
                  : make(proxy, promise, arguments);
      results.put(key, result);
    }
    return result;
  }

  /** A size is a number that depends on nothing but numbers, such as the length of an output. */
  private static boolean isSize(Method method, SchemeMethod promise) {
    return promise.domain().isEmpty()
        && Stream.concat(Stream.of(method.getReturnType()), Stream.of(method.getParameterTypes()))
            .allMatch(type -> type == int.class || type == long.class);
  }

  private Object fixedSize(Method method, SchemeMethod promise, Object[] arguments) {
    long wanted = size.orElseThrow();
    long given =
        promise.range().map(one -> Math.min(one.max(), Math.max(one.min(), wanted))).orElse(wanted);
    String call = method.getName() + (arguments.length == 0 ? "()" : "(...)");
    givenSizes.put(parameter.name() + "." + call, given);
    return JvmObjects.box(given, method.getReturnType());
  }

  /** It is one to one on all that it is asked. Where it runs out of results, the run is skipped. */
  private Object makeNew(Object proxy, String signature, SchemeMethod promise, Object[] arguments) {
    return Stream.generate(() -> make(proxy, promise, arguments))
        .limit(MOST_TRIES)
        .filter(result -> taken.add(List.of(signature, Content.ofData(result))))
        .findFirst()
        .orElseThrow();
  }

  private SchemeMethod promiseOf(String signature) {
    return QuerySet.methodsOf(Generics.erase(parameter.type())).stream()
        .filter(method -> Query.signature(method).equals(signature))
        .map(method -> SchemeMethod.of(parameter.type(), method))
        .findFirst()
        .orElseThrow();
  }

  private Object make(Object proxy, SchemeMethod promise, Object[] arguments) {
    Type type = promise.result();
    if (arguments.length == 0
        && Generics.erase(type) == Domain.class
        && SchemeMethod.isVariable(Generics.argument(type))) {
      return values.whole(Generics.argument(type));
    }
    if (promise.domain().isEmpty()) {
      return values.of(type, promise.range().orElse(null), NUMBERS, 0);
    }
    Method named = promise.domain().get();
    Object[] given = named.getParameterCount() == 0 ? new Object[0] : arguments;
    return values.in((Domain<?>) requireNonNull(Calls.invoke(named, proxy, given)));
  }
}
