package dev.hopcheck.internal.instance;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.hopcheck.annotations.OneToOne;
import dev.hopcheck.internal.run.Atom;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Proxies;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Sample;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A scheme whose methods are tables, filled from a seed, the arguments and a coin. */
final class ArbitraryScheme implements Proxies.Handler {
  private static final int MOST_ATTEMPTS = 64;

  private final TheoremParameter parameter;
  private final Arbitrary arbitrary;
  private final Map<Method, MethodTable> tables = new ConcurrentHashMap<>();

  /** The results of one method so far. A key holds the arguments, and then the coin. */
  private record MethodTable(SchemeMethod promise, Map<List<Object>, Object> results) {}

  private ArbitraryScheme(TheoremParameter parameter, Arbitrary arbitrary) {
    this.parameter = parameter;
    this.arbitrary = arbitrary;
  }

  /** Returns nothing if it finds no scheme at these sizes whose one-to-one methods have room. */
  static Optional<Object> of(TheoremParameter parameter, Arbitrary first) {
    Class<?> type = Generics.erase(parameter.type());
    List<Method> oneToOne =
        Stream.of(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .filter(method -> method.isAnnotationPresent(OneToOne.class))
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    for (Arbitrary choice = first; choice.attempt() < MOST_ATTEMPTS; choice = choice.next()) {
      ArbitraryScheme scheme = new ArbitraryScheme(parameter, choice);
      Object proxy = Proxies.of(type, scheme);
      if (oneToOne.stream().allMatch(method -> scheme.fillOneToOne(proxy, method))) {
        return Optional.of(proxy);
      }
    }
    return Optional.empty();
  }

  /** Fills the table in advance, so that no result depends on the order of the calls. */
  private boolean fillOneToOne(Object proxy, Method method) {
    SchemeMethod promise = SchemeMethod.of(parameter.type(), method);
    List<?> inputs = inputs(proxy, OneToOneInputs.of(parameter, method).orElseThrow()).elements();
    Random random = arbitrary.coinsFor(parameter.name() + "." + method.getName());
    Map<Domain<?>, List<?>> listed = new HashMap<>();
    Map<List<Object>, Object> results = new ConcurrentHashMap<>();
    Set<Content> taken = new HashSet<>();
    for (Object input : inputs) {
      Object[] arguments = {input};
      List<?> room =
          listed.computeIfAbsent(
              promise.domain().isPresent()
                  ? outputs(proxy, promise.domain().get(), arguments)
                  : arbitrary.room(promise.result(), promise.range().orElse(null), inputs.size()),
              Domain::elements);
      int start = random.nextInt(room.size());
      int tried = 0;
      while (!taken.add(Content.ofData(room.get((start + tried) % room.size())))) {
        if (++tried == room.size()) {
          return false;
        }
      }
      results.put(key(arguments, 0), room.get((start + tried) % room.size()));
    }
    if (tables.putIfAbsent(method, new MethodTable(promise, results)) != null) {
      throw Run.refuse(
          Tag.BAD_SCHEME,
          "the domains of a @OneToOne method must not depend on such a method, as they do on "
              + method.getName());
    }
    return true;
  }

  private Domain<?> inputs(Object proxy, OneToOneInputs inputs) {
    if (inputs instanceof OneToOneInputs.OfGroup of) {
      Group group = new Group(requireNonNull(arbitrary.sizes().get(of.group().name())));
      return of.exponents() ? group.exponents() : group.elements();
    }
    return inputs instanceof OneToOneInputs.OfMethod named
        ? (Domain<?>) requireNonNull(Calls.invoke(named.domain(), proxy))
        : arbitrary.whole(((OneToOneInputs.OfVariable) inputs).variable());
  }

  private static Domain<?> outputs(Object proxy, Method domain, Object[] arguments) {
    Object[] given = domain.getParameterCount() == 0 ? new Object[0] : arguments;
    return (Domain<?>) requireNonNull(Calls.invoke(domain, proxy, given));
  }

  private static List<Object> key(Object[] arguments, int coin) {
    List<Object> key = new ArrayList<>(arguments.length + 1);
    for (Object argument : arguments) {
      key.add(argument instanceof Atom ? argument : Content.ofData(argument));
    }
    key.add(coin);
    return key;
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
    List<Object> key = key(arguments, coin);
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
    Random random = arbitrary.coinsFor(call);
    Type type = promise.result();
    if (promise.domain().isPresent()) {
      return Arbitrary.among(outputs(proxy, promise.domain().get(), arguments), random);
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
