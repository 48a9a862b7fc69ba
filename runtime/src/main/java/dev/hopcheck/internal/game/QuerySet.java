package dev.hopcheck.internal.game;

import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Proxies;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.internal.value.Parameters;
import dev.hopcheck.runtime.Domain;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that an adversary may ask in a claim: by the claim's rules, or else by the types. */
public final class QuerySet<S> {
  private static final Set<String> OF_OBJECT =
      Arrays.stream(Object.class.getMethods()).map(Query::signature).collect(Collectors.toSet());

  private final Class<S> specification;
  private final Class<?> implementation;
  private final List<QueryRule<S>> rules;
  private volatile @Nullable Set<Query> all;

  /** The implementation says what the specification's type variables stand for. */
  public QuerySet(Class<S> specification, Class<?> implementation, List<QueryRule<S>> rules) {
    this.specification = specification;
    this.implementation = implementation;
    this.rules = List.copyOf(rules);
  }

  public QuerySet<S> with(QueryRule<S> rule) {
    return new QuerySet<>(
        specification, implementation, Stream.concat(rules.stream(), Stream.of(rule)).toList());
  }

  /** Returns a value that is equal for two sets only if they hold the same queries. */
  public Object identity() {
    return rules.stream()
        .map(
            rule ->
                List.of(
                    rule.domains(),
                    // An element's own equals may overlook what a game can read.
                    rule.domains().stream().map(Content::ofAnything).toList(),
                    rule.written().stream().map(Parameters::keyOfCode).toList()))
        .toList();
  }

  /** Describes the rules for a reader. It refuses nothing: a faulty rule is met in {@link #all}. */
  public List<RuleDescription> describe(Limits limits) {
    return rules.stream().map(rule -> ConcreteRuleText.of(rule, queryOf(rule, limits))).toList();
  }

  private Optional<String> queryOf(QueryRule<S> rule, Limits limits) {
    try {
      return Run.with(
          limits, run -> run.callWithoutCoins("the domain of a query", () -> firstQuery(rule)));
    } catch (Refusal faulty) {
      return Optional.empty();
    }
  }

  private Optional<String> firstQuery(QueryRule<S> rule) {
    return ConcreteRuleText.referredTo(rule)
        .filter(
            name -> methodsOf(specification).stream().anyMatch(one -> one.getName().equals(name)))
        .or(
            () ->
                tuples(rule).stream()
                    .filter(rule.allowed())
                    .findFirst()
                    .map(tuple -> record(rule, tuple).method().getName()));
  }

  private static List<? extends List<?>> tuples(QueryRule<?> rule) {
    return TypeDomains.product(rule.domains().stream().<List<?>>map(Domain::elements).toList());
  }

  /** Returns the abstract methods of an interface, in a fixed order. */
  public static List<Method> methodsOf(Class<?> specification) {
    Map<String, Method> methods = new TreeMap<>();
    for (Method method : specification.getMethods()) {
      if (isQuery(method)) {
        methods.merge(Query.signature(method), Calls.open(method), QuerySet::eitherOf);
      }
    }
    return List.copyOf(methods.values());
  }

  /** Returns the name of each query. */
  public static List<String> namesOf(Class<?> specification) {
    return Stream.of(specification.getMethods())
        .filter(QuerySet::isQuery)
        .map(Query::signature)
        .distinct()
        .sorted()
        .map(one -> one.substring(0, one.indexOf('(')))
        .toList();
  }

  private static boolean isQuery(Method method) {
    return Modifier.isAbstract(method.getModifiers())
        && !OF_OBJECT.contains(Query.signature(method));
  }

  private static Method eitherOf(Method one, Method other) {
    List<List<Range>> ranges =
        Stream.of(one, other)
            .map(m -> Stream.of(m.getParameters()).map(p -> p.getAnnotation(Range.class)).toList())
            .toList();
    if (!ranges.get(0).equals(ranges.get(1))) {
      throw new Refusal(
          Tag.NO_DOMAIN,
          "the query " + one.getName() + " is inherited with two ranges; declare it once more");
    }
    return one.toString().compareTo(other.toString()) < 0 ? one : other;
  }

  /** Returns every query, in a fixed order. */
  public Set<Query> all(Run run) {
    Set<Query> known = all;
    if (known == null) {
      known = run.callWithoutCoins("the domain of a query", () -> enumerate(run));
      all = known;
    }
    return known;
  }

  /**
   * Returns the queries of the rules that have a condition, and refuses one that no arguments meet.
   */
  public List<Query> conditional(Run run) {
    return run.callWithoutCoins(
        "the domain of a query",
        () ->
            rules.stream()
                .filter(rule -> rule.written().size() > 1)
                .flatMap(rule -> follow(rule, run).stream())
                .toList());
  }

  private Set<Query> enumerate(Run run) {
    List<Method> methods = methodsOf(specification);
    if (methods.isEmpty()) {
      throw new Refusal(
          Tag.EMPTY, specification.getSimpleName() + " has no queries; give it an abstract method");
    }
    Map<String, List<Query>> declared = new HashMap<>();
    for (QueryRule<S> rule : rules) {
      List<Query> queries = follow(rule, run);
      declared
          .computeIfAbsent(Query.signature(queries.get(0).method()), unused -> new ArrayList<>())
          .addAll(queries);
    }
    Set<Query> queries = new LinkedHashSet<>();
    for (Method method : methods) {
      List<Query> given = declared.get(Query.signature(method));
      try {
        queries.addAll(given == null ? byType(method) : given);
      } catch (Refusal refusal) {
        throw Run.replace(refusal.during("the query " + method.getName()));
      }
      Run.within(Limit.QUERIES, queries.size());
    }
    return Collections.unmodifiableSet(queries);
  }

  private List<Query> byType(Method method) {
    Generics generics = Generics.of(implementation);
    List<List<?>> domains = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      Type type = generics.resolve(parameter.getParameterizedType());
      domains.add(TypeDomains.of(type, parameter.getAnnotation(Range.class)));
    }
    return TypeDomains.product(domains).stream().map(tuple -> new Query(method, tuple)).toList();
  }

  private List<Query> follow(QueryRule<S> rule, Run run) {
    List<Query> queries = new ArrayList<>();
    for (List<?> tuple : tuples(rule)) {
      run.spend(1);
      if (rule.allowed().test(tuple)) {
        queries.add(record(rule, tuple));
      }
    }
    if (queries.isEmpty()) {
      throw new Refusal(
          Tag.EMPTY, "no arguments meet the condition of this query; loosen it", rule.site());
    }
    if (queries.stream().map(Query::method).distinct().count() > 1) {
      throw notAReference(rule);
    }
    return queries;
  }

  /** Finds out which method the rule means by letting it call a stand-in. */
  private Query record(QueryRule<S> rule, List<?> tuple) {
    List<Query> asked = new ArrayList<>();
    S recorder =
        Proxies.of(
            specification,
            (proxy, method, arguments) -> {
              asked.add(new Query(Calls.open(method), Arrays.asList(arguments)));
              Class<?> result = method.getReturnType();
              return result.isPrimitive() && result != void.class
                  ? java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(result, 1), 0)
                  : null;
            });
    rule.ask().accept(recorder, tuple);
    if (asked.size() != 1 || asked.get(0).method().getDeclaringClass() == Object.class) {
      throw notAReference(rule);
    }
    return asked.get(0);
  }

  private Refusal notAReference(QueryRule<S> rule) {
    return new Refusal(
        Tag.BAD_PROOF,
        "name one query by a method reference, such as "
            + specification.getSimpleName()
            + "::"
            + methodsOf(specification).get(0).getName(),
        rule.site());
  }
}
