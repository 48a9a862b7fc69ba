package dev.hopcheck.processor.prover.replay;

import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.game.QuerySet;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Proxies;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.runtime.Domain;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Draws the queries of one run from what the claim and the types allow on the JVM. */
final class SeededQueries {

  private static final int MOST_QUERIES = 6;
  private static final int MOST_TRIES = 20;

  /** A method with its arguments. */
  record Asked(Method method, List<@Nullable Object> arguments) {
    Query query() {
      return new Query(method, arguments);
    }
  }

  private final SeededInstance instance;
  private final SeededValues values;
  private final JvmObjects objects;
  private final ClaimForm claim;
  private final Class<?> specification;
  private final List<Method> methods;
  private final Map<String, List<ClaimForm.Rule>> rules = new HashMap<>();

  /** By counter, how many more queries the claim allows. */
  private final Map<String, Integer> left = new HashMap<>();

  /** What has been asked and answered. Asking it again is how a run finds something in a table. */
  private final List<Object> earlier = new ArrayList<>();

  SeededQueries(
      SeededInstance instance, JvmObjects objects, ClaimForm claim, Interpretation scope) {
    this.instance = instance;
    this.values = instance.values();
    this.objects = objects;
    this.claim = claim;
    claim
        .bounds()
        .most()
        .forEach(
            (counter, most) -> {
              if (scope.value(most) instanceof BigInteger bound) {
                left.put(counter, bound.min(BigInteger.valueOf(MOST_QUERIES)).intValue());
              }
            });
    this.specification = instance.classes().load(claim.left().specification());
    this.methods = QuerySet.methodsOf(specification);
    for (ClaimForm.Rule rule : claim.rules()) {
      String signature = Query.signature(record(rule, row(rule)).method());
      rules.computeIfAbsent(signature, unused -> new ArrayList<>()).add(rule);
    }
  }

  /** Returns whether the run asks this query: each method once, and then two more. */
  boolean asks(int number) {
    return number < Math.min(MOST_QUERIES, methods.size() + 2)
        && methods.stream().anyMatch(this::isAllowed);
  }

  private boolean isAllowed(Method method) {
    return left.entrySet().stream()
        .noneMatch(one -> one.getValue() < 1 && QueryBounds.counts(one.getKey(), method.getName()));
  }

  /** Returns nothing if it finds no arguments that the claim allows. */
  Optional<Asked> next(int number) {
    int index = number < methods.size() ? number + instance.seed() : values.index(methods.size());
    while (!isAllowed(methods.get(index % methods.size()))) {
      index++;
    }
    Method method = methods.get(index % methods.size());
    left.replaceAll((counter, n) -> QueryBounds.counts(counter, method.getName()) ? n - 1 : n);
    List<ClaimForm.Rule> given = rules.get(Query.signature(method));
    if (given == null) {
      return Optional.of(byType(method));
    }
    for (int i = 0; i < MOST_TRIES; i++) {
      ClaimForm.Rule rule = given.get(values.index(given.size()));
      List<Object> row = row(rule);
      if (rule.allowed().map(test -> Boolean.TRUE.equals(call(test, "test", row))).orElse(true)) {
        return Optional.of(record(rule, row));
      }
    }
    return Optional.empty();
  }

  void remember(@Nullable Object value) {
    if (value != null) {
      earlier.add(value);
      if (value instanceof Record || value instanceof Optional<?> || value instanceof List<?>) {
        Literals.partsOf(value).forEach(this::remember);
      }
    }
  }

  private Asked byType(Method method) {
    Generics generics = Generics.of(instance.classes().load(claim.left().layers().get(0).type()));
    List<@Nullable Object> arguments = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      Type type = generics.resolve(parameter.getParameterizedType());
      arguments.add(values.of(type, parameter.getAnnotation(Range.class), Long.MAX_VALUE, 0));
    }
    return new Asked(method, arguments);
  }

  @SuppressWarnings("unchecked") // A domain tests a value of any class.
  private List<Object> row(ClaimForm.Rule rule) {
    List<Object> row = new ArrayList<>();
    for (Obj form : rule.domains()) {
      Domain<Object> domain = (Domain<Object>) objects.of(form);
      Object fresh = values.in(domain);
      List<Object> known = earlier.stream().filter(domain::contains).toList();
      int choice = values.index(1 << 16);
      row.add(known.isEmpty() || choice % 2 == 0 ? fresh : known.get(choice / 2 % known.size()));
    }
    return row;
  }

  /** Finds out what a rule asks by letting it call a stand-in. */
  private Asked record(ClaimForm.Rule rule, List<Object> row) {
    List<Asked> asked = new ArrayList<>();
    List<Object> arguments = new ArrayList<>(row);
    arguments.add(
        0,
        Proxies.of(
            specification,
            (proxy, method, given) -> {
              asked.add(new Asked(Calls.open(method), Arrays.asList(given)));
              Class<?> result = method.getReturnType();
              return result.isPrimitive() && result != void.class
                  ? JvmObjects.box(0, result)
                  : null;
            }));
    Object unused = call(rule.ask(), "ask", arguments);
    return asked.get(0);
  }

  private @Nullable Object call(Obj function, String name, List<Object> arguments) {
    Class<?>[] types = new Class<?>[arguments.size()];
    Arrays.fill(types, Object.class);
    try {
      Method method = instance.classes().load(function.type()).getMethod(name, types);
      return Calls.invoke(Calls.open(method), objects.of(function), arguments.toArray());
    } catch (NoSuchMethodException e) {
      throw new Stop("a claim's rule cannot be called");
    }
  }
}
