package dev.hopcheck.internal.instance;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.run.Atom;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Proxies;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Sample;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A scheme whose methods are tables, filled from a seed, the arguments and a coin. */
final class ArbitraryScheme implements Proxies.Handler {
  private final TheoremParameter parameter;
  private final Arbitrary arbitrary;
  private final Map<Method, MethodTable> tables = new ConcurrentHashMap<>();

  /** The results of one method so far. A key holds the arguments, and then the coin. */
  private record MethodTable(SchemeMethod promise, Map<List<Object>, Object> results) {}

  private ArbitraryScheme(TheoremParameter parameter, Arbitrary arbitrary) {
    this.parameter = parameter;
    this.arbitrary = arbitrary;
  }

  static Object of(TheoremParameter parameter, Arbitrary arbitrary) {
    return Proxies.of(Generics.erase(parameter.type()), new ArbitraryScheme(parameter, arbitrary));
  }

  @Override
  public Object answer(Object proxy, Method method, Object[] arguments) {
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> parameter.name().hashCode();
        default -> parameter.name();
      };
    }
    MethodTable table = tables.get(method);
    if (table == null) {
      SchemeMethod promise = SchemeMethod.of(parameter.type(), method);
      table =
          tables.computeIfAbsent(method, m -> new MethodTable(promise, new ConcurrentHashMap<>()));
    }
    int coins = table.promise().deterministic() ? 1 : coins(table.promise(), arguments);
    int coin = coins == 1 ? 0 : Sample.below(coins);
    List<Object> key = new ArrayList<>(arguments.length + 1);
    for (Object argument : arguments) {
      key.add(argument instanceof Atom ? argument : Content.ofData(argument));
    }
    key.add(coin);
    Run run = Run.current();
    Object result = table.results().get(key);
    if (result == null) {
      SchemeMethod promise = table.promise();
      Supplier<Object> fill =
          () -> fill(proxy, promise, arguments, call(method, arguments, coins, coin), coin);
      Object filled = run == null ? fill.get() : run.atNoCost(fill);
      result = Objects.requireNonNullElse(table.results().putIfAbsent(key, filled), filled);
    }
    if (run != null && !(result instanceof Domain<?>)) {
      run.spend(4);
      Set<String> notes = run.notes();
      if (notes != null) {
        notes.add(call(method, arguments, coins, coin) + " = " + Content.ofData(result));
      }
    }
    return result;
  }

  /** A method with no arguments makes keys, and gets enough coins to reach them all. */
  private int coins(SchemeMethod promise, Object[] arguments) {
    int few = arbitrary.seed() % 3 == 2 ? 3 : 2;
    return arguments.length == 0 ? Math.max(few, arbitrary.sizeOf(promise.result())) : few;
  }

  private String call(Method method, Object[] arguments, int coins, int coin) {
    return Arrays.stream(arguments)
            .map(argument -> Content.ofData(argument).toString())
            .collect(joining(", ", parameter.name() + "." + method.getName() + "(", ")"))
        + (coins == 1 ? "" : " on coin " + coin);
  }

  private Object fill(
      Object proxy, SchemeMethod promise, Object[] arguments, String call, int coin) {
    long mixed = new SplittableRandom(((long) arbitrary.seed() << 32) + call.hashCode()).nextLong();
    Random random = new Random(mixed);
    Type type = promise.result();
    if (promise.domain().isPresent()) {
      Method domain = promise.domain().get();
      Object[] given = domain.getParameterCount() == 0 ? new Object[0] : arguments;
      return Arbitrary.among(
          (Domain<?>) requireNonNull(Calls.invoke(domain, proxy, given)), random);
    }
    if (arguments.length == 0) {
      if (Generics.erase(type) == Domain.class
          && SchemeMethod.isVariable(Generics.argument(type))) {
        return arbitrary.whole(Generics.argument(type));
      }
      if (arbitrary.seed() == 0 && SchemeMethod.isVariable(type)) {
        return new Atom(type.getTypeName(), coin % arbitrary.sizeOf(type));
      }
    }
    return arbitrary.value(type, promise.range().orElse(null), random, 0);
  }
}
